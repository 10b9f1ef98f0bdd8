-- Each planned change as it falls on the localities and on the steps after the launch. A scenario's
-- add to the baseline's. A place's go to its locality, and a region's to all by their population.
-- Housing units bring residents at the locality's occupancy and household size.
select
    scenarios.scenario,
    plans.scenario as given_scenario,
    region_id,
    localities.area_id,
    if(plans.level = 'place', plans.area_id, null) as place_id,
    plans.level = 'region' as is_shared,
    replace(plans.kind, 'housing_units', 'residents') as kind,
    plans.kind = 'housing_units' as is_housing,
    plans.source_file,
    plans.source_row,
    unnest(generate_series(
        greatest(plans.year, launches.first_year + 1), least(plans.last_year, launches.horizon_year)
    ))::integer as year,
    plans.value / (plans.last_year - plans.year + 1) * {{ rake(
        'localities.base_population', 1, 'scenarios.scenario, plans.source_file, plans.source_row'
    ) }} * if(is_housing, coalesce(headship.occupancy, 1) / headship.per_person, 1) as value
from {{ ref('input_planned_changes') }} as plans
inner join {{ ref('input_areas') }} as areas using (region_id, area_id)
inner join {{ launches_of('forecast') }} as launches using (region_id)
inner join {{ ref('launch_bases') }} as localities using (launch_id, region_id)
inner join {{ ref('scenarios') }} as scenarios
    on plans.scenario in (scenarios.scenario, 'baseline')
left join {{ ref('base__headship') }} as headship on localities.area_id = headship.area_id
where
    launches.is_current
    and (plans.kind != 'housing_units' or headship.per_person > 0)
    and localities.level = 'locality'
    and (plans.level = 'region' or localities.area_id in (plans.area_id, areas.parent_id))
