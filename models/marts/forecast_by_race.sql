{% call publish(method='forecast') %}
with

localities as not materialized (
    select
        * exclude (races, population, persons),
        unnest(races) as race,
        unnest(population) as population,
        unnest(persons) as persons
    from {{ ref('rounded_races') }}
    union all by name
    -- Without race there is one category.
    select
        cells.* exclude (method),  -- noqa: RF02
        'all' as race
    from {{ ref('rounded_ages') }} as cells
    anti join {{ ref('race__start') }} using (area_id)
    where cells.method = 'forecast' and cells.area_id != cells.region_id
)

select * from ({{ with_regions(
    'localities', 'scenario, year, sex, age_start, race', population='double', persons='bigint'
) }})
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
