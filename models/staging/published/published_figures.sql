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

-- A state's figures are not those of a region that the user has listed with only some counties.
cut_states as (
    select implied.parent_id as area_id
    from {{ ref('published_areas') }} as implied
    left join {{ ref('listed_areas') }} as listed using (area_id, parent_id)
    left join (
        select distinct own.old_area_id from {{ ref('stg_area_changes') }} as own
    ) as changed on implied.area_id = changed.old_area_id
    where implied.level = 'locality'
    group by implied.parent_id
    having
        count(listed.level) > 0
        and count(coalesce(listed.level, changed.old_area_id)) < count(*)
),

figures as (
    select * from {{ ref('published_counts') }}
    union all by name
    select * from {{ ref('published_events') }}
    union all by name
    select * from neighbors
    union all by name
    select * from national_rates
)

select figures.* from figures
anti join cut_states using (area_id)
