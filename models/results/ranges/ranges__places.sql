-- The same measures for the part in each locality of each place that is in a group. Ages 15 to 17
-- are three fifths of their five-year group.
{{ config(tags=['by_scenario', 'by_area']) }}
{%- set keys = 'scenario, locality_id, area_id, year' %}

with

members as (
    select area_id from {{ ref('input_area_groups') }}
),

measures as (
    {%- for table, measure in [('totals', 'population'), ('households', 'households')] %}
        select
            {{ keys }},
            '{{ measure }}' as measure,
            {{ measure }} as population
        from {{ ref('places__' ~ table) }}
        semi join members using (area_id)
        union all
    {%- endfor %}
    select
        {{ keys }},
        unnest({{ age_bands() | list }}) as measure,
        unnest([
            {%- for first, last in age_bands().values() %}
                list_dot_product(ages.population, {{ each_cell(
                    clamp('(least(' ~ last ~ ' + 1, (cell - 1) % 18 * 5 + 5) - greatest(' ~ first ~ ', (cell - 1) % 18 * 5)) / 5', 0, 1)
                ) }}){{ ',' if not loop.last }}
            {%- endfor %}
        ]) as population
    from {{ ref('places__ages') }} as ages
    semi join members using (area_id)
)

select
    shares.launch_id,
    measures.*,
    {{ measure_width() }} as age_width,
    {{ place_spread() }} as own_width
from measures
inner join {{ ref('base__place_drifts') }} as shares using (locality_id, area_id)
cross join {{ ref('constants') }}
where shares.launch_id = 'current'
