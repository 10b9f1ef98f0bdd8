-- The one set of figures that holds for each area, measure and date, on today's boundaries.
{{ config(materialized='ephemeral') }}
with

given as (
    select * from {{ ref('published_sets') }}
    where is_complete
),

changes as (
    select * from {{ ref('published_changes') }}
),

-- A file of ages also gives a total. Its races and its single ages are kept apart too, since
-- another file's ages may hold over it.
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
                    sex := null, age_start := null, age_end := null, race := null, type := null,
                    figure := total
                )
            ] as cells,
            false as has_race,
            false as has_single_ages
        ),
        true as is_sum
    from given
    where measure = 'ages'
    union all
    select
        * replace ('race' as measure),
        false as is_sum
    from given
    where has_race
    union all
    select
        * replace ('single_ages' as measure),
        false as is_sum
    from given
    where has_single_ages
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
        changes.kind,
        changes.share
    from grouped
    inner join changes on grouped.area_id = changes.old_area_id
    left join grouped as new_areas
        on grouped.table_id = new_areas.table_id and changes.new_area_id = new_areas.area_id
    where
        case changes.kind
            when 'transfer' then grouped.boundaries_of < changes.date
            when 'creation' then grouped.boundaries_of < changes.date and new_areas.area_id is null
            when 'town' then new_areas.area_id is null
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
    inner join changes on changes.kind in ('merger', 'town') and tables.boundaries_of < changes.date
    left join moves on tables.table_id = moves.table_id and changes.old_area_id = moves.old_area_id
    where
        moves.old_area_id is null
        and (changes.kind = 'merger' or (tables.table_id, changes.new_area_id) in (
            select (others.table_id, others.new_area_id) from moves as others
        ))
),

gone as (
    select
        table_id,
        old_area_id as area_id,
        sum(share) as share
    from moves
    where kind != 'town'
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

-- An intercensal series was revised to meet the census that ends it, and is not known before then.
candidates as (
    select
        moved.*,
        moved.vintage % 10 = 0.5 and moved.standing != 'count' as is_revised,
        (is_revised and make_date(floor(moved.vintage)::integer, 4, 1) > settings.as_of) is true
            as is_too_new
    from moved
    cross join {{ ref('settings') }} as settings
    anti join lacking_a_part using (table_id, area_id)
),

-- Beside a revised estimate, the one that it replaced is kept for the backtests.
with_unrevised as (
    select * from candidates
    union all
    select * replace ('unrevised_' || measure as measure) from candidates
    where measure in ('population', 'ages') and standing = 'estimate'
    qualify not is_revised and bool_or(is_revised) over (partition by area_id, measure, date)
)

select * from with_unrevised
qualify
    rank() over (
        partition by area_id, measure, date
        order by
            list_position(['count', 'base', 'estimate'], standing) asc,
            is_too_new asc,
            vintage desc,
            is_sum asc,
            has_single_ages desc,
            has_race desc,
            len(cells) desc,
            table_id asc
    ) = 1
