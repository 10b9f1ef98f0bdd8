-- Each cohort's net migrants in each decade: what its two counts and its survival leave
-- unexplained. MISER's are of everyone but students, and use the method's own life tables.
with

censuses as (
    select * from {{ ref('cohort_component__population') }}
    where level = 'locality' and not is_filled
),

first_counts as (
    select
        launch_id,
        area_id,
        decades_back,
        sex,
        least(age_start, 80) as age_start,
        sum(non_students) as first_count
    from censuses
    group by all
),

-- Both of the two oldest cohorts end in 85 and over.
second_counts as (
    select
        launch_id,
        region_id,
        area_id,
        decades_back + 1 as decades_back,
        sex,
        unnest(if(age_start = 85, [75, 80], [age_start - 10])) as age_start,
        non_students as second_count,
        {{ decimal_year('date') }} as census_time
    from censuses
),

cohorts as (
    select
        second_counts.*,
        first_counts.first_count,
        survival.survival
    from second_counts
    inner join {{ ref('cohort_component__decade_survival') }} as survival
        using (launch_id, area_id, decades_back, sex, age_start)
    left join first_counts using (launch_id, area_id, decades_back, sex, age_start)
),

-- They share its count and one survival ratio, so that they have one rate of migration.
closed as (
    select * from cohorts
    where age_start between 0 and 70
    union all by name
    select
        * exclude (second_count, survival),
        {{ rake('first_count', 'second_count', 'launch_id, area_id, decades_back, sex') }}
            as second_count,
        coalesce(
            sum(survival * first_count) over oldest / nullif(sum(first_count) over oldest, 0),
            survival
        ) as survival
    from cohorts
    where age_start >= 75
    window oldest as (partition by launch_id, area_id, decades_back, sex)
),

adults as (
    select
        *,
        {{ mean_residual('first_count', 'second_count', 'survival') }} as migrants
    from closed
),

children as (
    select * from cohorts
    where age_start < 0
),

yearly_births as (
    select
        launch_id,
        area_id,
        source,
        middle,
        sum(births) as births
    from {{ ref('cohort_component__births') }}
    group by all
),

-- Three of a cohort's five years of births stand for all five.
known_births as (
    select
        children.launch_id,
        children.area_id,
        children.decades_back,
        children.age_start,
        5 * avg(yearly_births.births) as births
    from children
    inner join yearly_births using (launch_id, area_id)
    where
        children.sex = 'female'
        and floor((children.census_time - yearly_births.middle) / 5) * 5 = children.age_start + 10
    group by
        children.launch_id,
        children.area_id,
        children.decades_back,
        children.age_start,
        yearly_births.source
    having count(*) >= 3
    qualify row_number() over (
        partition by children.launch_id, children.area_id, children.decades_back, children.age_start
        order by count(*) desc, yearly_births.source desc
    ) = 1
),

-- Women aged 15 to 44 at the second census for children under 5, and 20 to 49 for those 5 to 9.
mothers as (
    select
        adults.launch_id,
        adults.area_id,
        adults.decades_back,
        cohort.age_start,
        coalesce(sum(adults.migrants) / nullif(sum(adults.second_count), 0), 0) as migrant_share
    from adults
    inner join (values (-10), (-5)) as cohort (age_start)
        on adults.age_start - cohort.age_start between 15 and 40
    where adults.sex = 'female'
    group by all
),

-- UN Manual VI: a quarter of the migrant women's younger children, and three quarters of their
-- older ones, were born before the move.
estimated as (
    select
        children.* exclude (first_count),  -- noqa: RF02
        known_births.births
        * if(children.sex = 'male', settings.male_birth_share, 1 - settings.male_birth_share)
            as births,
        if(children.age_start = -10, 0.25, 0.75) * children.second_count * mothers.migrant_share
            as with_mothers
    from children
    cross join {{ ref('settings') }} as settings
    inner join mothers using (launch_id, area_id, decades_back, age_start)
    left join known_births using (launch_id, area_id, decades_back, age_start)
),

born as (
    select
        * exclude (births, with_mothers),
        -- Unknown births are those that would leave the estimated migrants as their residual.
        coalesce(births, greatest(second_count / survival - 2 * with_mothers / (1 + survival), 0))
            as first_count,
        births is null as is_from_mothers
    from estimated
)

select
    * exclude (census_time),
    false as is_from_mothers
from adults
union all by name
select
    * exclude (census_time),
    {{ mean_residual('first_count', 'second_count', 'survival') }} as migrants
from born
