-- Survival through the step that ends in each year: the mean of the life tables at its two ends.
{{ config(tags=['by_scenario']) }}

with

ratios as (
    {{ survival_ratios(
        ref('cohort_component__life_tables'), ['launch_id', 'scenario', 'area_id', 'year']
    ) }}
)

select
    later.* exclude (survival),
    (earlier.survival + later.survival) / 2 as survival
from ratios as later
inner join ratios as earlier using (launch_id, scenario, area_id, sex, age_start)
where later.year = earlier.year + 5
