-- The factor that makes a locality's people at risk yield the observed events: exactly for the
-- region in the launch year, and for the locality over five years, shrunk toward the region.
{% set region = 'method, launch_id, region_id, measure' %}
with

expected as (
    select
        areas.* exclude (is_region, pattern_id, first_year, horizon_year),  -- noqa: RF02
        schedules.measure,
        sum(list_dot_product(schedules.rates, at_risk.people)) as expected
    from {{ ref('rates__areas') }} as areas
    inner join {{ ref('rates__schedules') }} as schedules using (method, launch_id, pattern_id)
    inner join {{ ref('rates__population_at_risk') }} as at_risk
        using (method, launch_id, area_id, sex)
    where schedules.year = areas.launch_year
    group by all
),

components as (
    unpivot {{ ref('input_components') }}
    on births, deaths into name measure value events
),

totals as (
    select
        launch_id,
        area_id,
        year(date) as year,
        arg_max(population, date) as population
    from {{ ref('launch_totals') }}
    where population > 0
    group by all
),

-- Earlier years' events are restated for the locality's size at the launch.
usable as (
    select
        expected.*,
        year,
        components.events,
        coalesce(earlier.population / at_launch.population, 1) as size,
        measure = 'deaths' and list_contains(settings.excluded_years, year) as is_excluded
    from expected
    inner join components using (region_id, area_id, measure)
    cross join {{ ref('settings') }} as settings
    left join totals as earlier using (launch_id, area_id, year)
    left join (select * rename (year as launch_year) from totals) as at_launch
        using (launch_id, area_id, launch_year)
    where year <= expected.launch_year and components.observed_on <= expected.cutoff
    qualify not is_excluded or bool_and(is_excluded) over (partition by {{ region }})
),

recent as (
    select
        *,
        max(year) over (partition by {{ region }}) as last_year
    from usable
    qualify dense_rank() over (partition by {{ region }} order by year desc) <= 5
),

at_region_rates as (
    select
        *,
        {{ rake(
            'recent.expected * size', 'sum(events) over (partition by ' ~ region ~ ', year)',
            region ~ ', year'
        ) }} as region_share
    from recent
),

localities as (
    select
        shares.method,
        shares.launch_id,
        shares.area_id,
        shares.measure,
        shares.last_year,
        (sum(shares.events) + settings.rate_prior_events)
        / (sum(shares.region_share) + settings.rate_prior_events) as unbounded_risk,
        -- Beyond these bounds, totals say more about addresses and nursing homes than about risk.
        least(greatest(unbounded_risk, 0.6), 2) as relative_risk,
        sum(shares.events / shares.size) filter (where shares.year = shares.last_year) as observed
    from at_region_rates as shares
    cross join {{ ref('settings') }} as settings
    group by method, launch_id, area_id, measure, last_year, settings.rate_prior_events
)

select
    expected.*,
    max(localities.last_year) over region as observed_year,
    localities.observed,
    localities.unbounded_risk,
    localities.relative_risk,
    coalesce(localities.relative_risk, 1) * coalesce(
        -- Half an event keeps a tiny region with none in that year from living forever.
        greatest(sum(localities.observed) over region, 0.5) / nullif(
            sum(expected.expected * localities.relative_risk)
            filter (where localities.observed is not null) over region, 0
        ), 1
    ) as factor
from expected
left join localities using (method, launch_id, area_id, measure)
window region as (partition by {{ region }})
