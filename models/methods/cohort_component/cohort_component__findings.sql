-- Where the current launch met thin or odd data, and what it did.
with
{% for name in [
    'population', 'deaths', 'death_rates', 'projected_death_rates', 'recent_births',
    'repaired_fertility', 'residuals', 'migration_rates', 'steps',
] %}
    {{ name }} as not materialized (
        select * from {{ ref('cohort_component__' ~ name) }}
        where launch_id = 'current'
    ),
{% endfor %}
colleges as (
    select * from {{ ref('base__students') }}  -- noqa: RF02
    inner join population using (launch_id, area_id, decades_back, sex, age_start)
),

fertility as (
    select * from repaired_fertility
    where age_start = 15
),

children as (
    select
        region_id,
        area_id,
        bool_or(residuals.is_from_mothers) as is_from_mothers
    from fertility
    left join residuals using (region_id, area_id)
    group by all
)

{{ finding('warning', "no ages at the launch census; its region's stand in") }}
from population
where is_filled
union all
{{ finding('info', "a college area ({treatment}); {round(sum(students))::bigint:,} students stay in
    their ages") }}
from colleges
where decades_back = 0
group by area_id, treatment
union all
{{ finding('warning', "more students than residents in a cell; capped at the residents") }}
from colleges
where housed > population + 0.5
union all
{{ finding('warning', "college_areas asks for group_quarters, but none has the type college;
    smoothed") }}
from colleges
where treatment != given_treatment
union all
{{ finding('info', "suppressed deaths take their expected values") }}
from deaths
where deaths_min < deaths_max
union all
{{ finding('warning', "deaths of excluded_years are used, for want of others") }}
from deaths
where is_excluded
union all
{{ finding('info', "{if(deaths = 0, 'zero deaths', 'no deaths or no people given')} in {count(*)}
    groups of sex and age; {if(deaths = 0, 'their survival is held just below 1',
    'the model schedule stands in')}", 'region_id') }}
from death_rates
where decades_back = 0 and coalesce(deaths, 0) = 0
group by region_id, deaths
union all
{{ finding('warning', "a very high death rate, {max(mx):.2f} a year at age
    {arg_max(age_start, mx)}", 'region_id') }}
from death_rates
where decades_back = 0 and mx > 0.4
group by region_id
union all
{{ finding('info', "{unnest([
    if(is_suppressed, 'suppressed births take their expected values', null),
    if(total_births = 0 or (births = 0 and age_start < 45),
        'zero births in an age group of mothers, or in all', null)
])}") }}
from recent_births
where decades_back = 0
union all
{{ finding('info', "fertility repaired ({repair}); total fertility without students was
    {observed_tfr:.2f} and is {moderated_tfr:.2f}") }}
from fertility
where repair != 'none'
union all
{{ finding('warning', "lacks two censuses by age; takes its region's migration") }}
from migration_rates
where decades = 0
union all
{{ finding('info', "{unnest([
    if(is_empty, 'an empty cohort takes its region''s migration rate', null),
    if('sex' in limits,
        'a decade''s gap between the sexes'' migration is held to sex_migration_limit', null),
    if('locality' in limits, 'a decade''s net migration is held to locality_migration_limit', null)
])}") }}
from migration_rates
union all
{{ finding('info', "cohort_migration_limit acts on {count(*):,} rates in
    {count(distinct area_id):,} localities; see residual_migration_rates", 'region_id') }}
from migration_rates
where limits like '%cohort%'
group by region_id
union all
{{ finding('warning', "in scenario {scenario}, more people would leave a cell than it has;
    {round(sum(unmet_departures))::bigint:,} fewer leave") }}
from steps
group by scenario, area_id
having sum(unmet_departures) >= 1
union all
{{ unmet_targets(ref('cohort_component__factors')) }}
union all
{{ fallback("{unnest([
    if(bool_or(source = 'ages'), null, 'a model mortality schedule scaled to total deaths'),
    if(abs(avg(years_after_census)) > 0.5,
        printf('the deaths of %d to %d', min(first_year), max(last_year)), null)
])}") }}
from deaths
where decades_back = 0 and is_for_region
group by region_id
union all
{{ fallback("{if(max(mortality_improvement) = 0, 'constant mortality, for want of a trend',
    'mortality trend from mortality_improvement')}") }}
from projected_death_rates
cross join {{ ref('settings') }}
group by projected_death_rates.region_id
having not bool_or(projected_death_rates.has_trend)
union all
{{ fallback('a model fertility schedule') }}
from recent_births
where decades_back = 0
group by region_id
having count(births) = 0
union all
{{ fallback_for_some('fertility from total births', 'fertility', "source = 'total births'") }}
union all
{{ fallback_for_some('fertility from child-woman ratios', 'fertility',
    "source = 'child-woman ratio'") }}
union all
{{ fallback_for_some("children's migration from their mothers'", 'children', 'is_from_mothers') }}
union all
{{ fallback('one decade of migration') }}
from residuals
group by region_id
having max(decades_back) = 1
