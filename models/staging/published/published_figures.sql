-- One row per figure that the publishers' files give the inputs.
with

published as (
    select * from {{ ref('published_rows') }}
),

changes as (
    select * from {{ ref('published_changes') }}
    where not is_partial
),

newest_neighbors as (
    select
        area_id,
        label
    from published
    where measure = 'neighbor'
    qualify vintage = max(vintage) over ()
),

neighbors as (
    select distinct
        'neighbor' as measure,
        coalesce(one_side.new_area_id, pairs.area_id) as area_id,
        coalesce(other_side.new_area_id, pairs.label) as label
    from newest_neighbors as pairs
    left join changes as one_side on pairs.area_id = one_side.old_area_id
    left join changes as other_side on pairs.label = other_side.old_area_id
),

national_rates as (
    select
        measure,
        label,
        date,
        sex,
        age_start,
        max(figure) as value
    from published
    where measure in ('qx', 'fertility_rate') and figure is not null
    group by measure, label, date, sex, age_start, vintage
    qualify
        vintage is not distinct from max(vintage)
            over (partition by measure, split_part(label, '_', 1))
),

counts as (
    select * from {{ ref('published_counts') }}
),

members as (
    select
        parent_id as state,
        area_id
    from {{ ref('listed_areas') }}
    where level = 'locality'
    union distinct
    select
        left(old_area_id, 2) as state,
        old_area_id as area_id
    from {{ ref('stg_area_changes') }}
),

member_sums as (
    select
        members.state,
        counties.date,
        sum(counties.value) as population
    from members
    inner join counts as counties using (area_id)
    where counties.measure = 'population'
    group by members.state, counties.date
),

-- Summed first, or the planner may pair every count with every other of its date.
coverage as (
    select
        member_sums.state,
        member_sums.date,
        member_sums.population / nullif(states.value, 0) as share
    from member_sums
    inner join counts as states
        on member_sums.state = states.area_id and member_sums.date = states.date
    where states.measure = 'population'
),

-- A state's figures are not those of a region that has only some of its counties. Files of
-- different vintages disagree by far less than 1%.
cut_states as (
    select state as area_id from coverage
    group by state
    having arg_max(share, date) < 0.99
),

-- A tract's id may have meant other ground in 2010.
figures as (
    select * from counts
    where
        year(date) >= 2020 or area_id not in (
            select tracts.area_id from {{ ref('published_tracts') }} as tracts
        )
    union all by name
    select * from {{ ref('published_tract_history') }}
    union all by name
    select * from {{ ref('published_events') }}
    union all by name
    select * from neighbors
    union all by name
    select * from national_rates
)

select figures.* from figures
anti join cut_states using (area_id)
