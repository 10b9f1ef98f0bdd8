-- The first decade: those from 65 up stay as projected, and recent births become the children.
with

starts as (
    select
        cohorts.*,
        totals.population as total,
        births.latest_births,
        births.earlier_births
    from {{ ref('hamilton_perry__cohorts') }} as cohorts
    inner join {{ ref('hamilton_perry__decade_totals') }} as totals using (launch_id, area_id)
    left join {{ ref('hamilton_perry__recent_births') }} as births using (launch_id, area_id)
    where totals.step = 1
),

advanced as (
    {{ advance_decade('starts') }}
),

room as (
    select
        *,
        sum(projected) filter (where age_start < 65) over locality as under_65,
        total - sum(projected) filter (where age_start >= 65) over locality as left_for_under_65
    from advanced
    window locality as (partition by launch_id, area_id)
),

scaled as (
    select
        *,
        left_for_under_65 < 0 or under_65 = 0 as are_all_ages_scaled,
        case
            when are_all_ages_scaled then {{ rake('projected', 'total', 'launch_id, area_id') }}
            when age_start < 65 then projected * left_for_under_65 / under_65
            else projected
        end as scaled
    from room
),

replaced as (
    select
        *,
        coalesce(case age_start when 0 then latest_births when 5 then earlier_births end, scaled)
            as replaced,
        age_start between 20 and 60 as is_working_age
    from scaled
),

surplus as (
    select
        *,
        sum(scaled - replaced) over locality as surplus,
        min(scaled) filter (where is_working_age) over locality as smallest_group,
        sum(scaled) filter (where is_working_age) over locality as working_ages
    from replaced
    window locality as (partition by launch_id, area_id)
),

spread as (
    select
        *,
        case
            when smallest_group + surplus / 9 >= 0 then 'ninths'
            when working_ages + surplus >= 0 then 'working_ages'
            else 'all_ages'
        end as births_spread
    from surplus
)

select
    launch_id,
    area_id,
    age_start,
    case
        when births_spread = 'all_ages' then {{ rake('replaced', 'total', 'launch_id, area_id') }}
        when not is_working_age then replaced
        when births_spread = 'ninths' then scaled + surplus / 9
        else scaled * (working_ages + surplus) / working_ages
    end as population,
    are_all_ages_scaled and total > 0 as are_all_ages_scaled,
    births_spread
from spread
