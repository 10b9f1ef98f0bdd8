-- Each group's sum. It is partial wherever a method has no figure for one of its members, and its
-- name then says so.
with

members as (
    select
        *,
        count(*) over (partition by group_id) as member_count
    from {{ ref('input_area_groups') }}
)

select
    totals.method,
    totals.scenario,
    members.group_id,
    totals.year,
    count(*) < members.member_count as is_partial,
    members.name || if(is_partial, ' (part)', '') as name,
    members.kind,
    count(*) as areas,
    sum(members.share * totals.population) as population,
    round(round(sum(members.share * totals.persons), 6))::bigint as persons
from members
inner join {{ ref('whole_totals') }} as totals using (area_id)
group by
    totals.method, totals.scenario, members.group_id, totals.year, members.member_count,
    members.name, members.kind
