-- The table behind forecast_by_race. Without race there is one category.
{{ config(tags=['by_area']) }}

{% call compact('area_id, year, sex') %}
with

races as (
    select
        * exclude (races, population, persons),
        unnest(races) as race,
        unnest(population) as population,
        unnest(persons) as persons
    from {{ ref('rounded_races') }}
    union all by name
    select * from {{ ref('region_races') }}
    union all by name
    select
        cells.* exclude (method),  -- noqa: RF02
        'all' as race
    from {{ ref('rounded_ages') }} as cells
    anti join {{ ref('race__start') }} using (region_id)
    where cells.method = 'forecast'
)

select
    scenario,
    area_id,
    year,
    sex,
    {{ cells('age_start, race, population, persons') }}
from races
group by all
{% endcall %}
