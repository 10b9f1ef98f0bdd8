-- Where the method left its usual course.
with

status as (
    select * from {{ ref('rc_status') }}
),

selected as (
    select * from {{ ref('rc_models') }}
    where is_selected
),

households as (
    select households.* from {{ ref('rc_households') }} as households
    semi join selected using (region_id)
),

regions as (
    select
        status.region_id as area_id,
        unnest([
            case
                when status.status = 'skipped' and status.has_indicators
                    then 'No estimates were made: ' || status.reason || '.'
            end,
            case
                when status.status = 'ran' and not status.has_group_quarters
                    then 'There are no group_quarters, so everyone counts in households.'
            end,
            case
                when selected.failed_tests is not null
                    then format('The model {} was {}.', selected.model, selected.reason)
            end
        ]) as message
    from status
    left join selected using (region_id)
),

unusable_indicators as (
    select
        ratios.area_id,
        format(
            'The indicator {} is zero or missing in {}, so its double ratio is taken as 1{}.',
            ratios.indicator,
            array_to_string(list_sort(list_distinct(flatten(list([
                if(ratios.base_value > 0, null, ratios.base_year),
                if(ratios.value > 0, null, ratios.year)
            ])))), ', '),
            if(
                bool_or(ratios.period != 'estimate' and terms.source != 'equation'),
                ' and the locality is left out of the fits that need it', ''
            )
        ) as message
    from {{ ref('rc_ratios') }} as ratios
    inner join {{ ref('rc_terms') }} as terms using (region_id, indicator, years)
    where ratios.double_ratio is null and ratios.is_known_at_base and ratios.is_known
    group by ratios.area_id, ratios.indicator
),

bases as (
    select distinct
        unnest([
            if(base_group_quarters_date > base_date, region_id, null),
            if(household_control < 0, region_id, null),
            if(counted_on != base_date, area_id, null),
            if(base_households = 0, area_id, null),
            if(households = 0, area_id, null)
        ]) as area_id,
        unnest([
            format(
                'The group quarters of {} stand in for those of the {} census.',
                base_group_quarters_date, base_year
            ),
            format('{} has no estimates: group quarters exceed the region''s total.', year),
            format('Without a {} count, estimates start from {}.', base_year, counted_on),
            format('Group quarters leave no household population at the {} census.', base_year),
            format('Group quarters leave no household population at the {} census.', year)
        ]) as message
    from households
),

without_base as (
    select
        areas.area_id,
        'The locality has no total at or after the last census, and so no estimates.' as message
    from {{ ref('input_areas') }} as areas
    semi join {{ ref('rc_estimates') }} using (region_id)
    anti join {{ ref('rc_estimates') }} using (area_id)
    where areas.level = 'locality'
),

floored as (
    select
        area_id,
        'The model predicts no household population in ' || string_agg(year, ', ' order by year)
        || ': check the locality''s indicators.' as message
    from {{ ref('rc_estimates') }}
    where predicted_ratio <= 0
    group by area_id
),

findings as (
    select * from regions
    union all
    select * from unusable_indicators
    union all
    select * from bases
    union all
    select * from without_base
    union all
    select * from floored
)

select
    'warning' as severity,
    area_id,
    message
from findings
where area_id is not null and message is not null
