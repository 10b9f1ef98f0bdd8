-- Each control as each method sees it. Only the current launch has any.
select
    launches.method,
    launches.launch_id,
    controls.*,
    launches.meets_controls and controls.level != 'place'
    and (controls.scenario = 'baseline' or len(launches.measures) > 0) and case launches.starts_from
        -- A yearly path bends toward a control even if that lies past the horizon. None replaces
        -- the observed figure of the launch.
        when 'estimate' then controls.year > launches.first_year
        else
            controls.year - launches.first_year between launches.first_step
            and launches.longest_span
            and (controls.year - launches.first_year) % launches.step = 0
    end as is_used,
    is_used and controls.year in launches.years and launches.is_published as is_owed
from {{ ref('input_controls') }} as controls
inner join {{ ref('launch_methods') }} as launches using (region_id)
where launches.is_current and launches.can_run
