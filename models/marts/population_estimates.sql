{% call publish('area_id, year') %}
with

used as (
    select
        area_id,
        date,
        true as is_used
    from {{ ref('launch_totals') }}
    where origin = 'ratio_correlation'
)

select
    coalesce(localities.area_id, region_id) as area_id,
    year,
    date,
    model,
    sum(household_population) as household_population,
    sum(group_quarters) as group_quarters,
    sum(population) as population,
    sum(persons)::bigint as persons,
    bool_and(used.is_used is true) as is_used,
    bool_and(localities.is_fixed) as is_fixed
from {{ ref('ratio_correlation__estimates') }} as localities
left join used using (area_id, date)
group by region_id, year, date, model, rollup(localities.area_id)
having bool_or(used.is_used) or {{ method_is_listed("'ratio_correlation'") }}
union all by name
select
    area_id,
    year,
    date,
    'housing' as model,
    sum(population) as population,
    round(sum(population))::bigint as persons,
    true as is_used,
    false as is_fixed
from {{ ref('base__place_estimates') }}
group by all
{% endcall %}
