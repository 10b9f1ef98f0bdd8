-- Every method's totals in whole persons, with the forecast's places.
{{ config(tags=['by_scenario']) }}

select * exclude (launch_id) from {{ ref('rounded_totals') }}
union all by name
select * from {{ ref('place_sums') }}
