-- The vital records that are events of the estimates window, counted by step and traits.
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
        if(with_spans.event = 'birth', years.births, years.deaths) as observed,
        -- A file that starts or ends within a step holds only some of its events.
        with_spans.first_month
        <= greatest(make_date(with_spans.year - 1, 7, 1), launches.census_date)
        and with_spans.last_month >= make_date(with_spans.year, 6, 1) as spans_step
    from with_spans
    inner join {{ ref('microsimulation__years') }} as years using (region_id, area_id, year)
    inner join {{ launches_of('microsimulation') }} as launches using (region_id)
    where with_spans.date >= launches.census_date and with_spans.year <= launches.launch_year
)

select
    event,
    region_id,
    area_id,
    year,
    spans_step,
    if(age > 100, 100, age) as age,
    sex,
    race,
    mother_race,
    father_race,
    count(*) as records
from in_window
-- With no count to fill up to, part of a step's records cannot be told from all of them.
where spans_step or observed is not null
group by all
