-- Those set aside, in the localities and years where planned changes of group quarters alter them.
-- A gain comes at its kind's usual ages. A loss falls on the cells most likely to be of its kind.
with

years as (
    select
        plans.scenario,
        region_id,
        plans.area_id,
        plans.kind,
        years.year,
        sum(plans.value) as change
    from {{ ref('forecast__plans') }} as plans
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    cross join unnest(launches.years) as years (year)
    where
        launches.is_current
        and plans.kind not in ('residents', 'nursing')
        and plans.year <= years.year
    group by all
),

profiles as (
    select
        *,
        {{ rake('share * ' ~ old_age_weight('sex', 'age'), 1, 'kind') }} as usual_share,
        share / sum(share) over (partition by sex, age) as likelihood
    from ({{ special_profiles() }})
    where kind != 'nursing'
),

stocks as (
    select
        area_id,
        sex,
        unnest(range(101)) as age,
        unnest(set_aside) as stock
    from {{ ref('forecast__start') }}
    where launch_id = 'current'
),

kinds as (
    select
        years.*,
        sex,
        age,
        stocks.stock,
        greatest(years.change, 0) * coalesce(profiles.usual_share, 0) as gain,
        {{ rake(
            'stocks.stock * coalesce(profiles.likelihood, 0)', 'greatest(-years.change, 0)',
            'years.scenario, area_id, years.year, kind'
        ) }} as loss
    from years
    inner join stocks using (area_id)
    left join profiles using (kind, sex, age)
),

cells as (
    select
        scenario,
        area_id,
        year,
        sex,
        age,
        stock as room,
        sum(gain) as gain,
        sum(loss) + 0.000001 * stock + 0.000000001 as weight,
        sum(sum(loss)) over (partition by scenario, area_id, year) as all_lost
    from kinds
    group by scenario, area_id, year, sex, age, stock
)

select
    scenario,
    area_id,
    year,
    sex,
    {{ list_by_age('room + gain - greatest(filled, 0)') }} as set_aside,
    sum(gain - greatest(filled, 0)) as change,
    any_value(all_lost) / 2 - sum(filled) as unmet
from ({{ fill_cells('cells', 'all_lost', 'scenario, area_id, year') }})
group by all
