-- The factor that makes a locality's people at risk yield the observed events: exactly for the
-- region in the launch year, and for the locality over five years, shrunk toward the region.
with

expected as (
    select
        schedules.region_id,
        schedules.area_id,
        schedules.measure,
        areas.launch_year,
        coalesce(sum(schedules.rate * at_risk.population), 0) as expected
    from {{ ref('vr_schedules') }} as schedules
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    left join {{ ref('vr_population_at_risk') }} as at_risk using (area_id, sex, age)
    where schedules.year = areas.launch_year
    group by all
),

components as (
    unpivot {{ ref('input_components') }}
    on births, deaths into name measure value events
),

totals as (
    select
        area_id,
        year(date) as year,
        arg_max(population, date) as population
    from {{ ref('launch_totals') }}
    where launch_id = 'current' and population > 0
    group by all
),

-- Earlier years' events are restated for the locality's size at the launch.
usable as (
    select
        expected.*,
        components.year,
        components.events,
        coalesce(earlier.population / at_launch.population, 1) as size,
        components.measure = 'deaths'
        and list_contains(settings.excluded_years, components.year) as is_excluded
    from expected
    inner join components using (area_id, measure)
    cross join {{ ref('settings') }} as settings
    left join totals as earlier using (area_id, year)
    left join totals as at_launch
        on expected.area_id = at_launch.area_id and expected.launch_year = at_launch.year
    where components.year <= expected.launch_year
    qualify not is_excluded or bool_and(is_excluded) over (partition by expected.region_id, measure)
),

recent as (
    select
        *,
        max(year) over (partition by region_id, measure) as last_year
    from usable
    qualify dense_rank() over (partition by region_id, measure order by year desc) <= 5
),

at_region_rates as (
    select
        *,
        {{ rake('expected * size', 'sum(events) over (partition by region_id, measure, year)',
            'region_id, measure, year') }} as region_share
    from recent
),

localities as (
    select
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
    group by shares.area_id, shares.measure, shares.last_year, settings.rate_prior_events
)

select
    expected.region_id,
    expected.area_id,
    expected.measure,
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
left join localities using (area_id, measure)
window region as (partition by expected.region_id, expected.measure)
