-- The ages that each yearly method starts from: the people who age in place, and those who are set
-- aside. The simulation starts from the census, and sets nursing homes aside too. Any other method
-- starts from the latest ages, with an open group of the oldest divided by its own death rates.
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
        sum(group_quarters * nursing_share) / sum(persons) as nursing_share,
        sum(students + group_quarters * dormitory_share) / sum(persons) as student_share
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

open_ages as (
    select
        launch_id,
        area_id,
        role,
        min(open_age) as first_age
    from {{ ref('base__single_ages') }}
    group by all
),

-- The ages of a population whose cohorts grow steadily, and die at the rates of the launch.
stable_ages as (
    select
        rates.method,
        rates.launch_id,
        rates.area_id,
        rates.sex,
        rates.age,
        rates.rate + constants.old_cohort_growth as decline,
        exp(
            decline / 2
            - sum(decline) over (
                partition by rates.method, rates.launch_id, rates.area_id, rates.sex
                order by rates.age
            )
        )
        / if(age = 100, 1 - exp(-decline), 1) as weight
    from (
        select
            areas.*,
            schedules.sex,
            unnest(range(85, 101)) as age,
            unnest({{ ages_between('schedules.rates', 85, 100) }}) as rate
        from {{ ref('rates__areas') }} as areas
        inner join {{ ref('rates__schedules') }} as schedules using (method, launch_id, pattern_id)
        where schedules.measure = 'deaths' and schedules.year = areas.launch_year
    ) as rates
    cross join {{ ref('constants') }} as constants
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
        coalesce(if(counts.is_simulated, residences.persons, unrounded.population), 0) as given,
        if(not counts.is_simulated and age >= open_ages.first_age, stable_ages.weight, null)
            as stable_weight,
        residences.special_share - if(counts.is_simulated, 0, residences.nursing_share)
            as aside_share,
        residences.student_share
    from {{ ref('rates__areas') }} as areas
    cross join (values ('female'), ('male')) as sexes (sex)  -- noqa: AL05
    cross join range(101) as ages (age)  -- noqa: AL05
    left join counts using (method, launch_id, area_id)
    left join residences using (launch_id, area_id, role, sex, age)
    left join unrounded using (launch_id, area_id, role, sex, age)
    left join open_ages using (launch_id, area_id, role)
    left join stable_ages using (method, launch_id, area_id, sex, age)
    where not areas.is_region
),

divided as (
    select
        *,
        coalesce(
            stable_weight / sum(stable_weight) over locality
            * sum(given) filter (where stable_weight is not null) over locality,
            given
        ) as residents,
        residents * coalesce(aside_share, 0) as aside
    from cells
    window locality as (partition by method, launch_id, area_id, sex)
)

select
    * exclude (age, given, stable_weight, aside_share, student_share, residents, aside),
    {{ list_by_age('greatest(residents - aside, 0)') }} as people,
    {{ list_by_age('aside') }} as set_aside,
    {{ list_by_age('least(residents * coalesce(student_share, 0), aside)') }} as students
from divided
group by all
