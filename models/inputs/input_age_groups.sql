-- Age detail as a full grid of two sexes and eighteen groups.
with

ages as (
    select * from {{ ref('input_ages') }}
),

single_ages as (
    select
        range::integer as age,
        -- A wide group is split like a stationary population with Gompertz mortality. Unlike
        -- split_ages, that does not depend on its neighbors, which may be decades away.
        exp(-0.00004 / 0.09 * (exp(0.09 * (range + 0.5)) - 1)) as survivors
    from range(126)
),

given_groups as (
    select distinct
        age_start,
        coalesce(age_end, 125) as age_end
    from ages
),

shares as (
    select
        given_groups.age_start,
        given_groups.age_end,
        least(single_ages.age // 5 * 5, 85) as group_start,
        sum(single_ages.survivors) / sum(sum(single_ages.survivors))
            over (partition by given_groups.age_start, given_groups.age_end) as share
    from given_groups
    inner join single_ages
        on single_ages.age between given_groups.age_start and given_groups.age_end
    group by given_groups.age_start, given_groups.age_end, group_start
),

regrouped as (
    select
        ages.area_id,
        ages.date,
        ages.sex,
        shares.group_start as age_start,
        sum(ages.population * shares.share) as population
    from ages
    inner join shares
        on ages.age_start = shares.age_start and coalesce(ages.age_end, 125) = shares.age_end
    group by all
),

grid as (
    select distinct
        region_id,
        area_id,
        level,
        date,
        basis
    from ages
)

select
    grid.*,
    sexes.sex,
    age_groups.age_start,
    coalesce(regrouped.population, 0) as population
from grid
cross join (values ('female'), ('male')) as sexes (sex)
cross join {{ ref('age_groups') }} as age_groups
left join regrouped using (area_id, date, sex, age_start)
