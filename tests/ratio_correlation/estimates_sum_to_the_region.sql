-- Each year that has a total for the region and the selected model's indicators has an estimate
-- for every locality. Those add up to the region's total, and their households to its control.
with

years as (
    select
        region_id,
        ratios.year
    from {{ ref('ratio_correlation__models') }} as models
    inner join {{ ref('ratio_correlation__terms') }} using (region_id, model)
    inner join {{ ref('ratio_correlation__ratios') }} as ratios using (region_id, indicator, years)
    where models.is_selected and ratios.period = 'estimate'
    group by all
    having bool_and(ratios.is_known_at_base and ratios.is_known) and bool_or(ratios.is_fresh)
),

expected as (
    select
        region_id,
        year,
        [
            count(*), max(regions.population), round(round(max(regions.population), 6)),
            max(localities.household_control)
        ] as figures
    from years
    inner join
        {{ ref('ratio_correlation__household_populations') }} as localities
        using (region_id, year)
    inner join {{ ref('input_totals') }} as regions using (region_id, date)
    where regions.level = 'region' and localities.household_control >= 0
    group by all
),

actual as (
    select
        region_id,
        year,
        [count(*), sum(population), sum(persons), sum(household_population)] as figures
    from {{ ref('ratio_correlation__estimates') }}
    group by all
),

checks as (
    select
        region_id,
        year,
        unnest(['localities', 'population', 'persons', 'household_population']) as checked,
        unnest(expected.figures) as expected,
        unnest(actual.figures) as actual
    from expected
    full join actual using (region_id, year)
)

select
    *,
    actual - expected as gap
from checks
where not coalesce(abs(gap) <= 0.01, false)
