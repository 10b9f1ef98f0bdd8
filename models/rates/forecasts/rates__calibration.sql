-- The factor that makes a locality's people at risk yield the observed events: exactly for the
-- region in the last year, and for the locality over five years, shrunk toward the region.
{% set region = 'method, launch_id, region_id, measure' %}
with

counts as (
    select
        launch_id,
        area_id,
        -- Mothers were two years younger when today's children under 5 were born.
        greatest(cells.age - 2, 0) as age,
        sum(if(cells.age < 5, household, 0)) as children,
        sum(if(sex = 'female', household, 0)) as women
    from {{ ref('base__residences') }} as cells
    where role = 'census'
    group by all
),

localities as (
    select distinct
        launch_id,
        area_id
    from counts
),

census as (
    select
        launch_id,
        area_id,
        sum(counts.children) as children,
        {{ list_by_age('coalesce(counts.women, 0)') }} as mothers
    from localities
    cross join range(50) as ages (age)  -- noqa: AL05
    left join counts using (launch_id, area_id, age)
    group by all
),

expected as (
    select
        areas.* exclude (is_region, pattern_id, first_year, horizon_year, cutoff),  -- noqa: RF02
        schedules.measure,
        sum(list_dot_product(schedules.rates, at_risk.people)) as expected,
        if(measure = 'births', max(census.children), null) as children,
        5 * max(list_dot_product(schedules.rates, census.mothers)) as expected_children
    from {{ ref('rates__areas') }} as areas
    inner join {{ ref('rates__schedules') }} as schedules using (method, launch_id, pattern_id)
    inner join {{ ref('rates__population_at_risk') }} as at_risk
        using (method, launch_id, area_id, sex)
    left join census using (launch_id, area_id)
    where schedules.year = areas.launch_year
    group by areas.method, launch_id, areas.region_id, area_id, areas.launch_year, schedules.measure
),

at_region_rates as (
    select
        *,  -- noqa: RF02
        {{ rake(
            'expected * size', 'sum(events) over (partition by ' ~ region ~ ', year)',
            region ~ ', year'
        ) }} as region_share
    from {{ ref('rates__recent_events') }}
    left join expected using ({{ region }}, area_id)
),

observed as (
    select
        {{ region }},
        area_id,
        last_year,
        sum(events) as events,
        sum(region_share) as region_share,
        sum(events / size) filter (where year = last_year) as observed
    from at_region_rates
    group by all
),

settings as (
    select
        rate_prior_events as lent,
        mortality_improvement
    from {{ ref('settings') }}
),

whole as (
    select * exclude (area_id) from observed
    where area_id = region_id
),

levels as (
    select
        expected.*,
        -- The model schedule is that of 2019, and an earlier launch had higher death rates.
        if(
            measure = 'deaths',
            pow(1 - settings.mortality_improvement, least(expected.launch_year - 2019, 0)), 1
        ) as era_factor,
        coalesce(max(own.last_year) over region, whole.last_year) as observed_year,
        own.observed,
        whole.observed as region_observed,
        (own.events + settings.lent) / (own.region_share + settings.lent) as unbounded_risk,
        sum(expected.children) over region
        / nullif(sum(expected.expected_children) over region, 0) as child_factor,
        (expected.children + settings.lent)
        / (expected.expected_children * child_factor + settings.lent) as child_level,
        -- Births are often credited to the wrong side of a city line, so a level far from the
        -- region's needs the support of the census's children. The further it lies beyond what
        -- they support, the nearer it is put to their own level. A few children say little.
        1.2 + 1 / sqrt(expected.children + 1) as margin,
        least(child_level / margin, 0.9) as lowest,
        greatest(child_level * margin, 1.1) as highest,
        case
            when child_level is null then coalesce(unbounded_risk, 1)
            when unbounded_risk < lowest then least(lowest * lowest / unbounded_risk, child_level)
            when unbounded_risk > highest
                then greatest(highest * highest / unbounded_risk, child_level)
            else coalesce(unbounded_risk, child_level)
        end as supported_risk,
        -- Beyond these bounds, totals say more about addresses and nursing homes than about risk.
        least(greatest(supported_risk, 0.6), 2) as relative_risk
    from expected
    cross join settings
    left join observed as own using ({{ region }}, area_id)
    left join whole
        using ({{ region }})
    window region as (partition by {{ region }})
)

select
    *,
    relative_risk * coalesce(
        -- Half an event keeps a tiny region with none in that year from living forever.
        greatest(coalesce(region_observed, sum(observed) over region), 0.5) / nullif(
            sum(expected * relative_risk)
            filter (where coalesce(observed, region_observed) is not null) over region, 0
        ),
        child_factor,
        era_factor
    ) as factor
from levels
window region as (partition by {{ region }})
