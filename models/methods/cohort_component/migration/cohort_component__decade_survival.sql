-- Each cohort's survival through each decade between censuses: the mean of the two censuses'.
-- A cohort is named by its age at the first census: -5 and -10 are born in the decade's two halves.
with

rates as (
    select
        rates.* exclude (mx),
        levels.area_id,
        rates.mx * levels.factor as mx
    from {{ ref('cohort_component__death_rates') }} as rates
    inner join
        {{ ref('cohort_component__mortality_levels') }} as levels
        using (launch_id, region_id)
    semi join {{ ref('cohort_component__population') }} using (launch_id, area_id, decades_back)
    where levels.area_id != levels.region_id
),

life_tables as (
    {{ life_table('rates', ['launch_id', 'area_id', 'decades_back']) }}
),

five_years as (
    {{ survival_ratios('life_tables', ['launch_id', 'area_id', 'decades_back']) }}
),

ten_years as (
    select
        * exclude (survival),
        -- Those aged 80 and over stay in that group for their second five years.
        survival * coalesce(
            lead(survival)
                over (partition by launch_id, area_id, decades_back, sex order by age_start),
            survival
        ) as survival
    from five_years
    union all by name
    select
        * exclude (age_start),
        -10 as age_start
    from five_years
    where age_start = -5
)

select
    earlier.* exclude (survival),
    (earlier.survival + later.survival) / 2 as survival
from ten_years as earlier
inner join ten_years as later using (launch_id, area_id, sex, age_start)
where earlier.decades_back = later.decades_back + 1
