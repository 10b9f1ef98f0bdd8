-- Whose cells each scenario has in each locality: its own, or else the baseline's.
select
    cells.launch_id,
    scenarios.scenario,
    cells.area_id,
    arg_max(cells.scenario, cells.scenario = scenarios.scenario) as cells_from
from (
    select distinct
        launch_id,
        scenario,
        area_id
    from {{ ref('forecast__own_cells') }}
) as cells
inner join {{ ref('scenarios') }} as scenarios on cells.scenario in (scenarios.scenario, 'baseline')
where cells.launch_id = 'current' or scenarios.scenario = 'baseline'
group by all
