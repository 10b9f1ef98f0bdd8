-- The births that a launch sees in each year, by five-year group of mothers or as a total (null
-- age).
with

schedule as (
    {{ model_fertility() }}
),

births as (
    select
        region_id,
        area_id,
        first_year,
        last_year,
        -- The few mothers under 15 or over 49 join the nearest group.
        least(greatest(coalesce(age_start, 15), 15), 49) as youngest,
        least(greatest(coalesce(age_end, 49), 15), 49) as oldest,
        coalesce(age_start, 15) <= 49 and coalesce(age_end, 49) >= 15 as is_in_range,
        births_min,
        births_max,
        observed_on,
        if(age_start is null, 'totals', 'ages') as source
    from {{ ref('input_births') }}
    union all by name
    select
        region_id,
        area_id,
        year as first_year,
        year as last_year,
        15 as youngest,
        49 as oldest,
        true as is_in_range,
        births as births_min,
        births as births_max,
        observed_on,
        'components' as source
    from {{ ref('input_components') }}
    where births is not null
),

spans as (
    select distinct
        area_id,
        youngest,
        oldest,
        source
    from births
),

-- What the launch's women would bear in a year under the model schedule, at a total fertility of 1.
expectations as (
    select
        women.launch_id,
        women.area_id,
        spans.youngest,
        spans.oldest,
        spans.source,
        if(spans.source = 'ages', women.age_start, null) as age_start,
        sum(greatest(women.non_students, 0.001) / 5 * schedule.share) as expected
    from spans
    inner join {{ ref('cohort_component__population') }} as women using (area_id)
    inner join schedule on women.age_start = schedule.age // 5 * 5
    where
        women.sex = 'female'
        and women.decades_back = 0
        and schedule.age between spans.youngest and spans.oldest
    group by all
),

span_totals as (
    select
        * exclude (age_start, expected),
        sum(expected) as span_expected
    from expectations
    group by all
),

seen as (
    select
        launches.launch_id,
        births.*,
        span_totals.span_expected,
        -- Outside 15 to 49, births are about a fiftieth of those at the nearest age inside.
        span_totals.span_expected * (births.last_year - births.first_year + 1)
        * if(births.is_in_range, 1, 0.02) as expected
    from births
    inner join {{ launches_of('cohort_component') }} as launches using (region_id)
    inner join span_totals using (launch_id, area_id, youngest, oldest, source)
    where births.observed_on <= launches.cutoff
),

yearly as (
    select
        *,
        unnest(generate_series(first_year, last_year)) as year,
        count / (last_year - first_year + 1) as births
    from ({{ with_suppressed_counts(
        'seen', 'births_min', 'births_max', 'launch_id, region_id', 2
    ) }})
),

-- A single year's row holds over a pooled one that covers it.
finest as (
    select * from yearly
    qualify rank() over (
        partition by launch_id, area_id, source, year, youngest, oldest, is_in_range
        order by last_year - first_year, first_year
    ) = 1
)

select
    finest.launch_id,
    finest.region_id,
    finest.area_id,
    finest.source,
    -- A year of components ends on 30 June.
    finest.year + if(finest.source = 'components', 0, 0.5)::double as middle,
    expectations.age_start,
    sum(finest.births * expectations.expected / finest.span_expected) as births,
    bool_or(finest.births_min < finest.births_max) as is_suppressed
from finest
inner join expectations using (launch_id, area_id, youngest, oldest, source)
group by all
having bool_or(finest.is_in_range)
