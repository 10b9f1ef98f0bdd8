-- The ages that each yearly method starts from: the people who age in place, and those who are set
-- aside. The simulation starts from the census, and sets nursing homes aside too. Any other method
-- starts from the latest ages.
with

counts as (
    select
        launches.method,
        counts.*,
        {{ decimal_year('counts.date') }} as start_time,
        if(
            launches.starts_from = 'components',
            launches.launch_year + 0.5,
            {{ decimal_year('launches.start_date') }}
        ) as end_time,
        launches.starts_from = 'components' as is_simulated
    from {{ ref('base__special_totals') }} as counts
    inner join {{ launches_of('microsimulation', 'forecast') }} as launches using (launch_id, region_id)
    where counts.role = 'census' or (counts.role = 'estimate' and not is_simulated)
    qualify counts.date = max(counts.date) over (partition by launches.method, launch_id, area_id)
),

-- The simulation starts from whole persons, and any other method from the unrounded count.
cells as (
    select
        counts.method,
        launch_id,
        area_id,
        cells.sex,
        cells.age,
        cells.persons,
        cells.students + cells.group_quarters * if(counts.is_simulated, 1, 1 - cells.nursing_share)
            as set_aside,
        if(counts.is_simulated, cells.persons, 0) as population
    from counts
    inner join {{ ref('base__residences') }} as cells using (launch_id, area_id, role)
    union all by name
    select
        counts.method,
        cells.*
    from counts
    inner join {{ ref('base__single_ages') }} as cells using (launch_id, area_id, role)
    where not counts.is_simulated
),

split as (
    select
        method,
        launch_id,
        area_id,
        sex,
        age,
        sum(population) * coalesce(sum(set_aside) / sum(persons), 0) as set_aside,
        sum(population) as population
    from cells
    group by all
),

lists as (
    select
        * exclude (age, set_aside, population),
        {{ list_by_age('greatest(population - set_aside, 0)') }} as people,
        {{ list_by_age('set_aside') }} as set_aside
    from split
    group by all
)

select
    method,
    launch_id,
    areas.region_id,
    area_id,
    sex,
    counts.start_time,
    counts.end_time,
    counts.is_simulated,
    counts.group_quarters + counts.students as special,
    coalesce(lists.people, {{ each_age(0.0) }}) as people,
    coalesce(lists.set_aside, {{ each_age(0.0) }}) as set_aside
from {{ ref('rates__areas') }} as areas
cross join (values ('female'), ('male')) as sexes (sex)
left join counts using (method, launch_id, area_id)
left join lists using (method, launch_id, area_id, sex)
where not areas.is_region
