-- What a user gave that a method does not follow.
{{ finding('warning', "The control for {string_agg(year, ', ' order by year)} is not used: {case
    when not meets_controls then method || ' takes no controls'
    when level = 'place' then 'a place keeps its share of its locality'
    when starts_from = 'estimate' then 'the method starts in ' || first_year
    else printf('the method takes those of every fifth year from %d to %d',
        first_year + first_step, first_year + longest_span)
end}.", method='method') }}
from {{ ref('launch_controls') }} as controls
inner join {{ ref('launch_methods') }} as launches using (method, launch_id, region_id)
where launches.is_published and not controls.is_used
group by
    method,
    area_id,
    controls.level,
    launches.meets_controls,
    launches.starts_from,
    launches.first_year,
    launches.first_step,
    launches.longest_span
union all
{{ finding('warning', "{string_agg(source_file || ', row ' || source_row, '; '
    order by source_row)}: in scenario {scenario}, {if(level = 'place', 'a place takes no overrides,
    and keeps its share of its locality', method || ' does not use ' || measure)}.",
    method='method') }}
from {{ ref('input_overrides') }} as overrides
inner join {{ ref('launch_methods') }} as launches using (region_id)
where
    launches.is_current and launches.can_run and launches.is_published
    and (overrides.measure not in launches.measures or overrides.level = 'place')
    -- A method without scenarios publishes none, and so misleads only about the baseline.
    and (len(launches.measures) > 0 or overrides.scenario = 'baseline')
group by method, overrides.scenario, area_id, overrides.level, overrides.measure
union all
{{ finding('warning', "In scenario {scenario}, {method} does not use planned_changes.",
    'region_id', 'method') }}
from {{ ref('input_planned_changes') }} as planned_changes
inner join {{ ref('launch_methods') }} as launches using (region_id)
where
    launches.is_current
    and launches.can_run
    and launches.is_published
    and not launches.follows_plans
    and (len(launches.measures) > 0 or planned_changes.scenario = 'baseline')
