-- What a user gave that a method does not follow.
{{ finding('warning', "The control for {string_agg(year, ', ' order by year)} is not used: {case
    when not meets_controls then method || ' takes no controls'
    when level = 'place' then 'a place keeps its share of its locality'
    when starts_from = 'estimate' then 'the method starts in ' || first_year
    else printf('the method takes those of every fifth year from %d to %d',
        first_year + first_step, first_year + longest_span)
end}.", method='method') }}
from {{ ref('launch_controls') }}
inner join {{ ref('launch_methods') }} using (method, launch_id, region_id)
where is_published and not is_used
group by method, area_id, level, meets_controls, starts_from, first_year, first_step, longest_span
union all
{{ finding('warning', "{string_agg(source_file || ', row ' || source_row, '; ' order by source_row)}:
    in scenario {scenario}, {if(level = 'place', 'a place takes no overrides, and keeps its share of
    its locality', method || ' does not use ' || measure)}.", method='method') }}
from {{ ref('input_overrides') }}
inner join {{ ref('launch_methods') }} using (region_id)
where
    is_current and can_run and is_published
    and (measure not in measures or level = 'place')
    -- A method without scenarios publishes none, and so misleads only about the baseline.
    and (len(measures) > 0 or scenario = 'baseline')
group by method, scenario, area_id, level, measure
union all
{{ finding('warning', "In scenario {scenario}, {method} does not use planned_changes.",
    'region_id', 'method') }}
from {{ ref('input_planned_changes') }}
inner join {{ ref('launch_methods') }} using (region_id)
where
    is_current and can_run and is_published and not follows_plans
    and (len(measures) > 0 or scenario = 'baseline')
