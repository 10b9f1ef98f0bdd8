-- Those set aside, in the localities and years where planned changes of group quarters alter them.
-- A gain comes at its kind's usual ages. A college's loss falls on the students, and another kind's
-- on those of the others who are most likely to be of it. Any more than that falls on the rest.
{{ config(tags=['by_scenario']) }}

with

years as (
    select
        plans.scenario,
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
        share / sum(share) over (partition by sex, age, kind = 'college') as likelihood
    from ({{ special_profiles() }})
    where kind not in ('nursing', 'students')
),

stocks as (
    {%- for part in ['students', 'others'] %}
        {{ 'union all' if not loop.first }}
        select
            area_id,
            sex,
            {{ part == 'students' }} as are_students,
            unnest(range(101)) as age,
            unnest(start.{{ part }}) as stock
        from {{ ref('forecast__start') }} as start
        where launch_id = 'current'
    {%- endfor %}
),

kinds as (
    select
        years.*,
        stocks.* exclude (area_id),  -- noqa: RF02
        (stocks.are_students = (kind = 'college'))::integer as is_of_kind,
        if(stocks.are_students, 0, greatest(years.change, 0) * coalesce(profiles.usual_share, 0))
            as gain,
        {{ rake(
            'stocks.stock * (is_of_kind * coalesce(profiles.likelihood, 0.001) + 1e-9)',
            'greatest(-years.change, 0)', 'years.scenario, area_id, years.year, kind'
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
        are_students,
        age,
        stock as room,
        sum(gain) as gain,
        sum(loss) + 1e-6 * stock + 1e-9 as weight,
        sum(sum(loss)) over (partition by scenario, area_id, year) as all_lost
    from kinds
    group by scenario, area_id, year, sex, are_students, age, stock
),

lists as (
    select
        scenario,
        area_id,
        year,
        sex,
        are_students,
        {{ list_by_age('room + gain - greatest(filled, 0)') }} as people
    from ({{ fill_cells('cells', 'all_lost', 'scenario, area_id, year') }})
    group by all
)

select
    * exclude (are_students, people),
    any_value(people) filter (where are_students) as students,
    any_value(people) filter (where not are_students) as others
from lists
group by all
