-- One row per file, area, measure, date and standing: the figures that hold or give way together.
{{ config(materialized='ephemeral') }}
with

cells as (
    -- A row that a file repeats counts once.
    select
        source_file,
        area_id,
        measure,
        date,
        standing,
        vintage,
        sex,
        age_start,
        age_end,
        race,
        type,
        if(type is null, null, label) as label,
        max(figure) as figure
    from {{ ref('published_rows') }}
    where standing is not null and {{ is_wanted('left(area_id, 2)') }}
    group by all
)

select
    source_file,
    area_id,
    measure,
    date,
    standing,
    vintage,
    list(struct_pack(sex, age_start, age_end, race, type, figure)) as cells,
    sum(figure) as total,
    count(race) > 0 as has_race,
    coalesce(bool_and(age_end = age_start), false) as has_single_ages,
    coalesce(max(age_start), 0) as last_age,
    -- An absent age would read as nobody, so ages must run from birth to an open group.
    count(figure) = count(*) and (
        measure != 'ages' or coalesce(
            count(distinct sex) = 2
            and sum(age_end - age_start + 1) = sum(age_start) filter (where age_end is null),
            false
        )
    ) as is_complete
from cells
group by source_file, area_id, measure, date, standing, vintage
