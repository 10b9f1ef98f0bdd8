-- Each whole group of localities from each earlier launch, with its range, beside the later count.
{{ config(tags=['of_baseline']) }}

with

members as (
    select
        *,
        count(*) over (partition by group_id) as member_count
    from {{ ref('input_area_groups') }}
),

parts as (
    select
        totals.launch_id,
        members.group_id,
        members.name,
        members.kind,
        area_id as locality_id,
        totals.launch_year,
        totals.year,
        members.share * totals.projected as population,
        sum(members.share * totals.actual) over whole as actual,
        0 as age_width,
        0 as own_width
    from {{ ref('backtest_totals') }} as totals
    inner join members using (area_id)
    where totals.method = 'forecast' and totals.level = 'locality' and not totals.is_mid_decade
    window whole as (partition by totals.launch_id, members.group_id, totals.year)
    qualify count(*) over whole = members.member_count
)

select
    spreads.*,
    {{ interval_bounds('spread', 'range_widening_95 * spread') }}
from ({{ summed_spread('parts', 'group_id, name, kind, launch_year, year, actual') }}) as spreads
cross join {{ ref('constants') }}
