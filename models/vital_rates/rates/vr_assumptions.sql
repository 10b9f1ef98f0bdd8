-- The overrides of rates, for every year after the launch. A year's value is `given` plus
-- `launch_weight` times the launch's own value, and so leads from there to the first given year.
with

-- A locality's own rows replace its region's, and a scenario's rows replace the baseline's.
knots as (
    select
        scenarios.scenario,
        areas.region_id,
        areas.area_id,
        areas.launch_year,
        areas.horizon_year,
        overrides.measure,
        overrides.year,
        overrides.value
    from {{ ref('vr_areas') }} as areas
    cross join {{ ref('scenarios') }} as scenarios
    inner join {{ ref('input_overrides') }} as overrides
        on
            areas.region_id = overrides.region_id
            and overrides.area_id in (areas.area_id, areas.region_id)
            and overrides.scenario in (scenarios.scenario, 'baseline')
    where
        not areas.is_region
        and overrides.measure in (
            'tfr', 'life_expectancy', 'fertility_percentile', 'mortality_percentile'
        )
    qualify rank() over (
        partition by scenarios.scenario, areas.area_id, overrides.measure
        order by overrides.scenario != scenarios.scenario, overrides.area_id != areas.area_id
    ) = 1
),

years as (
    select distinct
        scenario,
        area_id,
        measure,
        unnest(generate_series(launch_year + 1, horizon_year))::integer as year
    from knots
),

brackets as (
    select
        years.*,
        knots.region_id,
        coalesce(max(knots.year) filter (where knots.year <= years.year), knots.launch_year)
            as from_year,
        arg_max(knots.value, knots.year) filter (where knots.year <= years.year) as from_value,
        min(knots.year) filter (where knots.year > years.year) as to_year,
        arg_min(knots.value, knots.year) filter (where knots.year > years.year) as to_value
    from years
    inner join knots using (scenario, area_id, measure)
    group by
        years.scenario, years.area_id, years.measure, years.year, knots.region_id, knots.launch_year
),

progress as (
    select
        *,
        coalesce((year - from_year) / (to_year - from_year), 0) as share
    from brackets
)

select
    scenario,
    region_id,
    area_id,
    measure,
    year,
    coalesce((1 - share) * from_value, 0) + coalesce(share * to_value, 0) as given,
    if(from_value is null, 1 - share, 0) as launch_weight
from progress
