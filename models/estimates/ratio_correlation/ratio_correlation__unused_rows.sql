-- The fixed estimates that could not be used, and a setting `launch_from` that has no effect.
with

estimates as (
    select * from {{ ref('ratio_correlation__estimates') }}
)

{{ row_warning("the fixed estimate is not used, since {if(estimates.is_fixed is null,
    'the regression makes no estimate of ' || year || ' for this area',
    'it is below the group quarters, or leaves the other localities nobody')}.") }}
from {{ ref('input_fixed_estimates') }}
left join estimates using (area_id, year)
where estimates.is_fixed is not true
union all by name
{{ finding('warning', "launch_from is ratio_correlation, but that method made no estimates here, so
    the projections start from the given totals.") }}
from {{ ref('input_areas') }} as areas
cross join {{ ref('settings') }} as settings
anti join estimates using (region_id)
where areas.level = 'region' and settings.launch_from = 'ratio_correlation'
