-- Each row of a steering table that a method does not follow, or that no method can.
with

launches as (
    select * from {{ ref('launch_methods') }}
    where is_current and can_run and is_published
),

overrides as (
    select
        *,
        lead(year) over (partition by scenario, area_id, measure, first_age order by year)
            as next_year
    from {{ ref('input_overrides') }}
),

given as (
    {% for table in ['controls', 'overrides', 'planned_changes', 'capacity'] %}
        {{ 'union all' if not loop.first }}
        select
            source_file,
            source_row,
            area_id,
            areas.region_id,
            used.region_id is not null as is_kept,
            coalesce(given.scenario, 'baseline') as scenario
        from {{ ref('stg_' ~ table) }} as given
        left join {{ ref('input_areas') }} as areas using (area_id)
        left join {{ ref('input_' ~ table) }} as used using (source_file, source_row, area_id)
    {% endfor %}
),

changes as (
    select
        old_area_id,
        new_area_id
    from {{ ref('input_area_changes') }}
)

{{ row_warning("The control for {year} is not used: {case
    when not meets_controls then method || ' takes no controls'
    when level = 'place' and not follows_plans then method || ' takes none for a place'
    when starts_from = 'estimate' then 'the method starts in ' || first_year
        || ', from the observed figure'
    else printf('the method takes those of every fifth year from %d to %d',
        first_year + first_step, first_year + longest_span)
end}.", method='method') }}
from {{ ref('launch_controls') }} as controls
inner join launches using (method, launch_id, region_id)
where
    not controls.is_used
    and not (
        controls.level = 'place' and launches.follows_plans and controls.year > launches.first_year
    )
    and (len(launches.measures) > 0 or controls.scenario = 'baseline')
union all
{{ row_warning("in scenario {scenario}, {case
    when level = 'place' then 'a place takes no overrides; give it controls, capacity or planned_changes'
    when measure not in measures then method || ' does not use ' || measure
    when first_age is not null and not follows_plans then method || ' takes no overrides by age'
    when next_year <= launch_year then 'the row for ' || next_year
        || ' takes its place before the launch of ' || launch_year
end}.", method='method') }}
from overrides
inner join launches using (region_id)
-- A method without scenarios publishes none, and so misleads only about the baseline.
where message is not null and (len(launches.measures) > 0 or overrides.scenario = 'baseline')
union all
{{ row_warning("In scenario {scenario}, {method} does not use planned_changes.", method='method') }}
from {{ ref('input_planned_changes') }} as plans
inner join launches using (region_id)
where not launches.follows_plans and (len(launches.measures) > 0 or plans.scenario = 'baseline')
union all
{{ row_warning("it is not used, since no method {if(count(method) > 0, 'with scenarios ', '')}runs
    in its region.") }}
from given
left join launches using (region_id)
where given.is_kept
group by given.source_file, given.source_row, given.area_id, given.scenario
having count(method) = 0 or (given.scenario != 'baseline' and max(len(launches.measures)) = 0)
union all
{{ row_warning("an earlier row, or one of the baseline, has the same planned change and note, so it
    counts once. If there are two, give each a note of its own.") }}
from given
where not is_kept and region_id is not null
union all
{{ row_warning("it is not used, since area_changes makes {area_id} a part of
    {string_agg(new_area_id, ', ' order by new_area_id)}. Give the row an area of today.",
    'null') }}
from given
inner join changes on given.area_id = changes.old_area_id
where
    given.region_id is null and changes.new_area_id in (
        select areas.area_id from {{ ref('input_areas') }} as areas
    )
group by given.source_file, given.source_row, given.area_id
