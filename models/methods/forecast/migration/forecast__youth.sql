-- Each age's youth ratio at the launch. Ages 18 to 25 differ from a line between children and
-- adults, since the young leave for college, a base or a first job, or come for one. That belongs
-- to the age and not to the cohort. At other ages the ratio is 1.
{{ config(tags=['temporary']) }}

with

cells as (
    select
        launch_id,
        region_id,
        area_id,
        sex,
        list_avg({{ ages_between('start.people', 13, 17) }}) as children,
        list_avg({{ ages_between('start.people', 26, 30) }}) as adults,
        unnest(range(101))::integer as age,
        unnest(start.people) as people,
        unnest(start.students) + unnest(start.others) as set_aside
    from {{ ref('forecast__start') }} as start
),

young as (
    select
        *,
        children + (adults - children) * (age - 17) / 9 as on_line,
        (sum(people) over region + 1) / (sum(on_line) over region + 1) as region_ratio
    from cells
    where age between 18 and 25
    window region as (partition by launch_id, region_id, sex, age)
),

ratios as (
    select
        young.launch_id,
        young.area_id,
        young.sex,
        young.age,
        {{ clamp(
            '(people + youth_prior_people * region_ratio) / (on_line + youth_prior_people)',
            'lowest_youth_ratio', 'highest_youth_ratio'
        ) }} as youth_ratio
    from young
    cross join {{ ref('constants') }}
)

select
    cells.* exclude (children, adults),  -- noqa: RF02
    coalesce(ratios.youth_ratio, 1) as youth_ratio
from cells
left join ratios using (launch_id, area_id, sex, age)
