-- What the inputs, the launches and every method have to say.
select * from {{ ref('input_findings') }}
union all by name
select * from {{ ref('launch_findings') }}
union all by name
select * from {{ ref('assumptions__findings') }}
union all by name
select * from {{ ref('derived__findings') }}
union all by name
select * from {{ ref('schools__findings') }}
union all by name
select * from {{ ref('places__findings') }}
union all by name
select * from ({{ union_outputs('unused_rows') }})
union all by name
select * from ({{ union_outputs('findings') }})
where message is not null
