-- Births and deaths on today's boundaries, each counted by only one of the files that overlap.
{{ config(materialized='ephemeral') }}
with

given as (
    select * from {{ ref('published_rows') }}
    where measure in ('births', 'deaths') and figure is not null
),

placed as (
    select
        given.* replace (coalesce(changes.new_area_id, given.area_id) as area_id),
        coalesce(changes.share, 1) as weight,
        false as is_sum
    from given
    left join {{ ref('published_changes') }} as changes
        on given.area_id = changes.old_area_id and not changes.is_partial
    union all
    -- With its small counties together under the code 999, a file has the whole state.
    select
        * replace (left(area_id, 2) as area_id),
        1 as weight,
        true as is_sum
    from given
    qualify
        bool_or(area_id like '__999')
            over (partition by source_file, left(area_id, 2), first_year, date)
),

summed as (
    select
        source_file,
        area_id,
        measure,
        first_year,
        date,
        sex,
        age_start,
        age_end,
        is_sum,
        sum(figure * weight) as value,
        sum(highest * weight) as highest,
        {{ sum_if_complete('exposure') }} as exposure
    from placed
    group by all
),

cells as (
    select
        *,
        coalesce(age_start, 0) as youngest,
        coalesce(age_end, 999) as oldest,
        -- The finer cell holds, then the one that is not suppressed.
        row_number() over (
            order by
                is_sum, oldest - youngest, age_start is null, sex is null, highest - value,
                exposure is null, source_file
        ) as cell_id
    from summed
),

overlapping as (
    select
        one.cell_id,
        other.cell_id as other_id,
        other.exposure is not null as has_exposure,
        coalesce(one.sex, 'both') = coalesce(other.sex, 'both')
        and one.exposure is not null
        and one.age_start is not null
        and one.youngest <= other.youngest
        and other.oldest <= one.oldest as is_inside
    from cells as one
    inner join cells as other using (area_id, measure, first_year, date)
    where
        one.cell_id != other.cell_id
        and coalesce(one.sex = other.sex, true)
        and one.youngest <= other.oldest
        and other.youngest <= one.oldest
),

-- WONDER has no population for the five-year groups from 85 up, so 85+ holds over them.
outdone as (
    select other_id as cell_id from overlapping
    where is_inside
    qualify not bool_or(has_exposure) over (partition by overlapping.cell_id)
),

beaten as (
    select cell_id from overlapping
    where other_id < cell_id and other_id not in (select outdone.cell_id from outdone)
    union distinct
    select cell_id from outdone
)

select cells.* exclude (source_file, is_sum, youngest, oldest, cell_id)  -- noqa: RF02
from cells
anti join beaten using (cell_id)
