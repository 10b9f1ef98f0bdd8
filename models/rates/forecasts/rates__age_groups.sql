-- The projected rates as they are published: per resident, whether at risk or set aside, as vital
-- statistics are. Ages are in five-year groups, unless single ages are asked for.
with

ages as (
    select
        standard.*,
        standard.age = 0 as is_infant,
        standard.age // if(settings.single_age_rates, 1, 5) as group_number
    from {{ ref('rates__model_schedules') }} as standard
    cross join {{ ref('settings') }} as settings
),

-- Within a group, death rates are weighed as in the model life table.
groups as (
    select
        measure,
        sex,
        min(age) as age_start,
        max(age) as last_age,
        list(if(measure = 'deaths', person_years, 1) order by age) as weights
    from ages
    group by measure, sex, is_infant, group_number
),

-- Those set aside die too, in nursing homes above all, so mortality keeps its age pattern and takes
-- the level at which all residents would yield the same deaths.
at_launch as (
    select
        at_risk.*,
        sum(list_dot_product(rates.rates, at_risk.people)) over locality as deaths,
        deaths
        / nullif(deaths + sum(list_dot_product(rates.rates, at_risk.set_aside)) over locality, 0)
            as mortality
    from {{ ref('rates__population_at_risk') }} as at_risk
    inner join {{ ref('rates__areas') }} as areas using (method, launch_id, area_id)
    inner join {{ ref('rates__schedules') }} as rates using (method, launch_id, pattern_id, sex)
    where launch_id = 'current' and rates.measure = 'deaths' and rates.year = areas.launch_year
    window locality as (partition by method, area_id)
),

residents as (
    select
        at_launch.*,
        groups.* exclude (sex, weights),  -- noqa: RF02
        list_sum(at_launch.people[groups.age_start + 1:groups.last_age + 1])
        + list_sum(at_launch.set_aside[groups.age_start + 1:groups.last_age + 1]) as residents,
        groups.weights as model_weights
    from at_launch
    inner join groups using (sex)
),

shares as (
    select
        *,
        list_transform(range(1, len(model_weights) + 1), lambda i: coalesce(if(
            measure = 'deaths',
            mortality,
            people[age_start + i] / nullif(people[age_start + i] + set_aside[age_start + i], 0)
        ), 1) * model_weights[i] / list_sum(model_weights)) as weights,
        {{ rake('residents', 1, 'method, region_id, measure, sex, age_start') }} as share
    from residents
),

localities as (
    select
        method,
        launch_id,
        area_id,
        measure,
        sex,
        list(struct_pack(age_start, last_age, weights, share)) as groups
    from shares
    group by all
)

-- SQLFluff takes the lambda's `ages` for a table.
-- noqa: disable=RF01, AL03
select
    rates.* exclude (rates),  -- noqa: RF02
    unnest(list_transform(localities.groups, lambda ages: {
        'age_start': ages.age_start,
        'age_end': nullif(ages.last_age, 100),
        'rate': list_dot_product(
            rates.rates[ages.age_start + 1:ages.last_age + 1], ages.weights
        ),
        'share': ages.share
    }), recursive := true)
from {{ ref('rates__projected') }} as rates
inner join localities using (method, launch_id, area_id, measure, sex)
