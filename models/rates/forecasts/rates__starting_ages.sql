-- The ages that each yearly method starts from: the people who age in place, and those who are set
-- aside. The simulation starts from the census, and sets nursing homes aside too. Any other method
-- starts from the latest ages.
with

counts as (
    select
        launches.method,
        launch_id,
        counts.area_id,
        counts.role,
        counts.group_quarters + counts.students as special,
        {{ decimal_year('counts.date') }} as start_time,
        if(
            launches.starts_from = 'components',
            launches.launch_year + 0.5,
            {{ decimal_year('launches.start_date') }}
        ) as end_time,
        launches.starts_from = 'components' as is_simulated
    from {{ ref('base__special_totals') }} as counts
    inner join
        {{ launches_of('microsimulation', 'forecast') }} as launches
        using (launch_id, region_id)
    where counts.role = 'census' or (counts.role = 'estimate' and not is_simulated)
    qualify
        counts.date
        = max(counts.date) over (partition by launches.method, launch_id, counts.area_id)
),

residences as (
    select
        launch_id,
        area_id,
        role,
        sex,
        age,
        sum(persons) as persons,
        sum(students + group_quarters) / sum(persons) as special_share,
        sum(group_quarters * nursing_share) / sum(persons) as nursing_share
    from {{ ref('base__residences') }}
    where role != 'previous'
    group by all
),

unrounded as (
    select
        launch_id,
        area_id,
        role,
        sex,
        age,
        sum(population) as population
    from {{ ref('base__single_ages') }}
    where role != 'previous'
    group by all
),

cells as (
    select
        counts.* exclude (method, launch_id, area_id, role),  -- noqa: RF02
        method,
        launch_id,
        areas.region_id,
        area_id,
        sex,
        age,
        coalesce(if(counts.is_simulated, residences.persons, unrounded.population), 0) as residents,
        residents
        * coalesce(
            residences.special_share - if(counts.is_simulated, 0, residences.nursing_share), 0
        ) as aside
    from {{ ref('rates__areas') }} as areas
    cross join (values ('female'), ('male')) as sexes (sex)  -- noqa: AL05
    cross join range(101) as ages (age)  -- noqa: AL05
    left join counts using (method, launch_id, area_id)
    left join residences using (launch_id, area_id, role, sex, age)
    left join unrounded using (launch_id, area_id, role, sex, age)
    where not areas.is_region
)

select
    * exclude (age, residents, aside),
    {{ list_by_age('greatest(residents - aside, 0)') }} as people,
    {{ list_by_age('aside') }} as set_aside
from cells
group by all
