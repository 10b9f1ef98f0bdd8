-- Every scenario of every locality. Where a scenario has no cells of its own, it has the
-- baseline's.
{{ config(materialized='ephemeral') }}

select cells.* replace (sources.scenario as scenario)
from {{ ref('forecast__own_cells') }} as cells
inner join {{ ref('forecast__cell_sources') }} as sources
    on
        (cells.launch_id, cells.scenario, cells.area_id)
        = (sources.launch_id, sources.cells_from, sources.area_id)
