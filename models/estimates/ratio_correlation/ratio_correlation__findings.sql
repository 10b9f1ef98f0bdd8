-- Where the method left its usual course.
{% set estimates = ref('ratio_correlation__estimates') %}
with

status as (
    select * from {{ ref('ratio_correlation__status') }}
),

selected as (
    select * from {{ ref('ratio_correlation__models') }}
    where is_selected
),

households as (
    select household_populations.*
    from {{ ref('ratio_correlation__household_populations') }} as household_populations
    semi join selected using (region_id)
),

unusable as (
    select
        ratios.area_id,
        ratios.indicator,
        list_sort(list_distinct(flatten(list([
            if(ratios.base_value > 0, null, ratios.base_year),
            if(ratios.value > 0, null, ratios.year)
        ])))) as years,
        bool_or(ratios.period != 'estimate' and terms.source != 'equation') as is_fitted
    from {{ ref('ratio_correlation__ratios') }} as ratios
    inner join {{ ref('ratio_correlation__terms') }} as terms using (region_id, indicator, years)
    where ratios.double_ratio is null and ratios.is_known_at_base and ratios.is_known
    group by all
)

{{ finding('warning', "No estimates were made: {reason}.", 'region_id') }}
from status
where status = 'skipped' and has_indicators
union all
{{ finding('warning', "There are no group_quarters, so everyone counts in households.",
    'region_id') }}
from status
where status = 'ran' and not has_group_quarters
union all
{{ finding('warning', "The model {model} was {reason}.", 'region_id') }}
from selected
where failed_tests is not null
union all
{{ finding('warning', "The indicator {indicator} is zero or missing in
    {array_to_string(years, ', ')}, so its double ratio is taken as
    1{if(is_fitted, ' and the locality is left out of the fits that need it', '')}.") }}
from unusable
union all
{{ finding('warning', "The group quarters of {base_group_quarters_date} stand in for those of the
    {base_year} census.", 'region_id') }}
from households
where base_group_quarters_date > base_date
union all
{{ finding('warning', "{year} has no estimates: group quarters exceed the region's total.",
    'region_id') }}
from households
where household_control < 0
union all
{{ finding('warning', "Without a {base_year} count, estimates start from {counted_on}.") }}
from households
where counted_on != base_date
union all
{{ finding('warning', "Group quarters leave no household population at the
    {unnest([if(base_households = 0, base_year, null), if(households = 0, year, null)])}
    census.") }}
from households
union all
{{ finding('warning', "The locality has no total at or after the last census, and so no
    estimates.") }}
from {{ ref('input_areas') }} as areas
semi join {{ estimates }} using (region_id)
anti join {{ estimates }} using (area_id)
where areas.level = 'locality'
union all
{{ finding('warning', "The model predicts no household population in
    {string_agg(year, ', ' order by year)}: check the locality's indicators.") }}
from {{ estimates }}
where predicted_ratio <= 0
group by area_id
