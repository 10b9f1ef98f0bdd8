-- Every member of each group that has one in the build. The user's group holds over a published one
-- of the same id. An area that has merged into another member is counted with that. Any other old
-- code stands for the share of today's areas that its people last made up.
with

own as (
    select * from {{ ref('stg_area_groups') }}
),

given as (
    select * from own
    union all by name
    select published.* from {{ ref('stg_census_delineation') }} as published
    anti join own using (group_id)
),

absorbed as (
    select
        given.group_id,
        changes.old_area_id as area_id
    from given
    inner join {{ ref('input_area_changes') }} as changes on given.area_id = changes.new_area_id
    where changes.share = 1
),

former as (
    select
        given.*,
        coalesce(max(totals.date), date '1790-01-01') as date,
        arg_max(totals.population, totals.date) as people
    from given
    anti join absorbed using (group_id, area_id)
    anti join {{ ref('listed_areas') }} using (area_id)
    left join {{ ref('given_totals') }} as totals using (area_id)
    group by all
),

successors as (
    select
        moved.* replace (
            coalesce(moved.share, 1)
            * coalesce(least(moved.weight * moved.people / nullif(totals.population, 0), 1), 1)
                as share
        )
    from ({{ on_todays_boundaries('former') }}) as moved
    left join {{ ref('input_totals') }} as totals using (area_id, date)
),

members as (
    select * from given  -- noqa: RF02
    anti join absorbed using (group_id, area_id)
    anti join successors using (source_file, source_row)
    union all by name
    select * from successors
)

select
    members.group_id,
    min(members.name) as name,
    max(max(members.kind)) over (partition by members.group_id) as kind,
    area_id,
    least(sum(coalesce(members.share, 1)), 1) as share,
    areas.area_id is not null as is_built,
    min(members.source_file) as source_file,
    min(members.source_row) as source_row
from members
left join {{ ref('input_areas') }} as areas using (area_id)
where coalesce(members.share, 1) > 0
group by members.group_id, area_id, is_built
qualify bool_or(is_built) over (partition by members.group_id)
