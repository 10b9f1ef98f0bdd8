-- People, homes and components on today's boundaries, each from the one file that holds.
{{ config(materialized='ephemeral') }}
with

given as (
    select * from {{ ref('published_sets') }}
    where is_complete
),

changes as (
    select * from {{ ref('published_changes') }}
),

-- A file of ages also gives a total, and may give controls by race for a census day.
sets as (
    select
        *,
        false as is_sum
    from given
    union all
    select
        * replace (
            'population' as measure,
            [
                struct_pack(
                    sex := null, age_start := null, age_end := null, race := null, figure := total
                )
            ] as cells,
            false as has_race
        ),
        true as is_sum
    from given
    where measure = 'ages'
    union all
    select
        * replace ('race' as measure),
        false as is_sum
    from given
    where has_race and standing != 'estimate'
),

-- The sets of one group are one table: the same figure for each of a file's areas.
grouped as (
    select
        *,
        dense_rank() over (order by source_file, measure, date, standing, is_sum) as table_id,
        -- A count is on the boundaries of its census, and an estimate on those of its vintage.
        if(standing = 'count', date, make_date(floor(vintage)::integer, 1, 1)) as boundaries_of
    from sets
),

moves as (
    select
        grouped.table_id,
        changes.old_area_id,
        changes.new_area_id,
        changes.share
    from grouped
    inner join changes on grouped.area_id = changes.old_area_id
    left join grouped as new_areas
        on grouped.table_id = new_areas.table_id and changes.new_area_id = new_areas.area_id
    where
        case changes.kind
            when 'transfer' then grouped.boundaries_of < changes.date
            when 'creation' then grouped.boundaries_of < changes.date and new_areas.area_id is null
            else true
        end
),

tables as (
    select distinct
        table_id,
        boundaries_of
    from grouped
),

-- A later file's CENSUS column has a county without the city that it has since taken in.
lacking_a_part as (
    select
        tables.table_id,
        changes.new_area_id as area_id
    from tables
    inner join changes on changes.kind = 'merger' and tables.boundaries_of < changes.date
    left join moves on tables.table_id = moves.table_id and changes.old_area_id = moves.old_area_id
    where
        moves.old_area_id is null
        and (length(changes.old_area_id) = 5 or (tables.table_id, changes.new_area_id) in (
            select (others.table_id, others.new_area_id) from moves as others
        ))
),

gone as (
    select
        table_id,
        old_area_id as area_id,
        sum(share) as share
    from moves
    group by all
),

moved as (
    select
        grouped.* replace (moves.new_area_id as area_id),
        moves.share as weight
    from grouped
    inner join moves on grouped.table_id = moves.table_id and grouped.area_id = moves.old_area_id
    union all
    select
        grouped.*,
        1 - coalesce(gone.share, 0) as weight
    from grouped
    left join gone using (table_id, area_id)
    where weight > 1e-9
),

holding as (
    select moved.* from moved
    anti join lacking_a_part using (table_id, area_id)
    qualify
        rank() over (
            partition by moved.area_id, moved.measure, moved.date
            order by
                list_position(['count', 'base', 'estimate'], moved.standing) asc,
                moved.vintage desc,
                moved.is_sum asc,
                moved.has_race desc,
                len(moved.cells) desc,
                moved.table_id asc
        ) = 1
),

cells as (
    select
        area_id,
        measure,
        date,
        if(standing = 'estimate', 'estimate', 'census') as basis,
        weight,
        unnest(cells, recursive := true)  -- noqa: AL03
    from holding
    -- A state's estimate gives way to the sum of its counties' newer ones.
    qualify
        length(area_id) > 2
        or measure != 'population'
        or standing = 'count'
        or vintage >= min(vintage) filter (where length(area_id) = 5)
            over (partition by left(area_id, 2), measure, date)
        is not false
)

select
    * exclude (weight, figure),
    sum(figure * weight) as value
from cells
group by all
