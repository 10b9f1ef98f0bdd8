-- The lists of cells of each place that has ages, as a whole.
{{ config(materialized='ephemeral') }}

with

parts as not materialized (
    select
        scenario,
        area_id,
        year,
        ages.population,
        rounded.persons
    from {{ ref('places__ages') }} as ages
    inner join {{ ref('rounded_place_ages') }} as rounded
        using (scenario, locality_id, layer, area_id, year)
    where area_id != ''
),

divided as (
    select area_id from {{ ref('places__counted_ages') }}
    group by area_id
    having count(*) > 1
)

select * from parts  -- noqa: RF02
anti join divided using (area_id)
union all
select
    parts.scenario,
    area_id,
    parts.year,
    {{ sum_of_cells('population') }} as population,
    ({{ sum_of_cells('persons') }})::bigint[] as persons
from parts
semi join divided using (area_id)
group by all
