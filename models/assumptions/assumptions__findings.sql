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
where not is_used
group by method, area_id, level, meets_controls, starts_from, first_year, first_step, longest_span
