-- Each region's death rates at each census: the model schedule times observed over expected deaths.
with

schedule as (
    {{ model_mortality() }}
),

model_rates as (
    select
        sex,
        min(age) as age_start,
        nullif(max(age), 110) as age_end,
        sum(mx * person_years) / sum(person_years) as mx
    from schedule
    group by sex, age = 0, least(age // 5, 17)
),

cells as (
    select
        launch_id,
        region_id,
        decades_back,
        sex,
        age_start,
        sum(deaths) as deaths,
        sum(expected_deaths) as expected_deaths
    from {{ ref('cohort_component__death_cells') }}
    where is_for_region
    group by all
),

sources as (
    select
        launch_id,
        region_id,
        decades_back,
        bool_or(source = 'ages') as is_by_age,
        avg(middle) as middle
    from {{ ref('cohort_component__deaths') }}
    where is_for_region
    group by all
),

overall as (
    select
        sources.*,
        coalesce(sum(cells.deaths) / nullif(sum(cells.expected_deaths), 0), 1) as ratio
    from sources
    left join cells using (launch_id, region_id, decades_back)
    group by all
),

-- A census without deaths of its own takes those of the next one that has them.
censuses as (
    select
        overall.*,
        wanted.decades_back as wanted
    from overall
    inner join range(3) as wanted (decades_back) on overall.decades_back <= wanted.decades_back
    qualify overall.decades_back = max(overall.decades_back)
        over (partition by overall.launch_id, overall.region_id, wanted.decades_back)
)

select
    censuses.launch_id,
    censuses.region_id,
    censuses.wanted::integer as decades_back,
    censuses.is_by_age,
    censuses.middle,
    model_rates.sex,
    model_rates.age_start,
    model_rates.age_end,
    -- Survival through the open group is taken over five years.
    coalesce(model_rates.age_end - model_rates.age_start + 1, 5) as span,
    cells.deaths,
    model_rates.mx * coalesce(cells.deaths / nullif(cells.expected_deaths, 0), censuses.ratio) as mx
from censuses
cross join model_rates
left join cells using (launch_id, region_id, decades_back, sex, age_start)
