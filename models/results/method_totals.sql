-- Every method's totals. A backtest keeps the years that a census can score.
{{ config(tags=['by_scenario', 'by_area']) }}

select
    outputs.*,
    areas.level
from ({{ scored_outputs('totals') }}) as outputs
left join {{ ref('input_areas') }} as areas using (area_id)
