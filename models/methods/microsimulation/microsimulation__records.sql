-- The vital records that are events of the estimates window, counted by step and traits. Those that
-- name only a region are dealt to its localities. That settles how many each gets, so that the
-- counts are the same in every run; the simulation draws which.
{% set step = 'event, region_id, year' %}
with

records as (
    select
        'birth' as event,
        * exclude (mother_age),
        mother_age as age
    from {{ ref('input_birth_records') }}
    union all by name
    select
        'death' as event,
        *
    from {{ ref('input_death_records') }}
),

with_spans as (
    select
        *,
        year(date + interval 6 month)::integer as year,
        date_trunc('month', min(date) over locality) as first_month,
        date_trunc('month', max(date) over locality) as last_month
    from records
    window locality as (partition by event, area_id)
),

in_window as (
    select
        with_spans.*,
        -- A file that starts or ends within a step holds only some of its events.
        with_spans.first_month
        <= greatest(make_date(with_spans.year - 1, 7, 1), launches.census_date)
        and with_spans.last_month >= make_date(with_spans.year, 6, 1) as spans_step
    from with_spans
    inner join {{ launches_of('microsimulation') }} as launches using (region_id)
    where with_spans.date >= launches.census_date and with_spans.year <= launches.launch_year
),

counts as (
    select
        region_id,
        area_id,
        year,
        unnest(['birth', 'death']) as event,
        unnest([births, deaths]) as observed
    from {{ ref('microsimulation__years') }}
),

placed as (
    select in_window.*
    from in_window
    inner join counts using (event, area_id, year)
    -- With no count to fill up to, part of a step's records cannot be told from all of them.
    where in_window.spans_step or counts.observed is not null
),

unplaced as (
    select
        * exclude (area_id, spans_step),
        row_number() over (partition by {{ step }} order by source_file, source_row) as turn
    from in_window
    where level = 'region'
),

loose as (
    select
        {{ step }},
        count(*) as records
    from unplaced
    group by all
),

own as (
    select
        event,
        area_id,
        year,
        count(*) as recorded
    from placed
    group by all
),

room as (
    select
        {{ step }},
        area_id,
        loose.records,
        coalesce(counts.observed, own.recorded) as events,
        greatest(events - coalesce(own.recorded, 0), 0) as lacking
    from counts
    inner join loose using ({{ step }})
    left join own using (event, area_id, year)
    where events is not null
),

-- They go where records fall short of the counts, and any more in proportion to the events.
shares as (
    select
        *,
        least(sum(lacking) over (partition by {{ step }}), records) as filling,
        {{ rake('lacking', 'filling', step) }} + {{ rake('events', 'records - filling', step) }}
            as share
    from room
),

quotas as (
    select
        *,
        {{ round_to_total('share', 'records', step, 'area_id') }} as quota
    from shares
),

turns as (
    select
        {{ step }},
        area_id,
        unnest(range(quota)) + 1 - quota
        + sum(quota) over (partition by {{ step }} order by area_id) as turn
    from quotas
),

dealt as (
    select * from placed
    union all by name
    select
        unplaced.*,
        turns.area_id,
        false as spans_step
    from unplaced
    inner join turns using ({{ step }}, turn)
)

select
    event,
    region_id,
    area_id,
    year,
    spans_step,
    level = 'locality' as has_area,
    if(age > 100, 100, age) as age,
    sex,
    race,
    mother_race,
    father_race,
    count(*) as records
from dealt
group by all
