-- Each locality's value of each measure that has a range.
{{ config(tags=['by_scenario', 'by_area']) }}

with

bands as (
    select
        scenario,
        area_id,
        year,
        {%- for measure, (first, last) in age_bands().items() %}
            sum(list_sum(population[{{ first + 1 }}:{{ last + 1 }}])) as {{ measure }},
        {%- endfor %}
        sum(list_sum(population)) as population
    from {{ ref('forecast__cells') }}
    where launch_id = 'current'
    group by all
),

measures as (
    select * from bands
    unpivot (value for measure in ({{ age_bands() | join(', ') }}, population))
    union all by name
    select
        scenario,
        area_id,
        year,
        'households' as measure,
        households as value
    from {{ ref('households__totals') }}
    where area_id != region_id
    union all by name
    select
        scenario,
        area_id,
        year,
        'labor_force' as measure,
        sum(labor_force) as value
    from {{ ref('labor__ages') }}
    where area_id != region_id
    group by all
)

select
    'current' as launch_id,
    measures.scenario,
    measures.area_id as locality_id,
    measures.year,
    measures.measure,
    measures.value as population,
    {{ measure_width() }} as age_width,
    0e0 as own_width
from measures
cross join {{ ref('constants') }}
