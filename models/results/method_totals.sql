-- Every method's totals, for every launch.
with

outputs as (
    {{ union_outputs('totals') }}
)

select
    outputs.*,
    areas.level
from outputs
left join {{ ref('input_areas') }} as areas using (area_id)
