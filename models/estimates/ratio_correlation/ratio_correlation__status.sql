-- Whether each region has a model and estimates, and what it had to do without.
with

models as (
    select
        region_id,
        any_value(named_model) as named_model,
        any_value(model) filter (where is_selected) as selected_model,
        any_value(indicators) filter (where is_selected) as indicators,
        bool_or(is_selected and named_model is null and failed_tests is not null) as all_fail,
        bool_or(source = 'generated') as are_generated,
        bool_and(is_vital_only) filter (where problem is null) as are_vital_only,
        list(model order by size, model) as names,
        list(model || ': ' || problem order by size, model) filter (
            where problem is not null and model = coalesce(named_model, model)
        ) as problems
    from {{ ref('ratio_correlation__models') }}
    group by region_id
),

regions as (
    select
        censuses.region_id,
        censuses.census_year,
        censuses.previous_census_date,
        models.* exclude (region_id),
        censuses.region_id in (
            select indicators.region_id from {{ ref('input_indicators') }} as indicators
            where indicators.level = 'locality'
        ) as has_indicators,
        censuses.region_id in (
            select quarters.region_id from {{ ref('input_group_quarters') }} as quarters
            where quarters.level = 'locality'
        ) as has_group_quarters,
        censuses.region_id in (
            select estimates.region_id from {{ ref('ratio_correlation__estimates') }} as estimates
        ) as has_estimates
    from {{ ref('census_series') }} as censuses
    left join models using (region_id)
    where censuses.next_census_date is null
),

explained as (
    select
        *,
        case
            when not has_indicators then 'needs the table indicators, for the localities'
            when census_year is null then 'needs a census of the localities in population_totals'
            when names is null and previous_census_date is null
                then 'needs two censuses in population_totals, or an estimate_equation'
            when names is null
                then format(
                    'needs indicators with a value for most localities in both {} and {}',
                    year(previous_census_date), census_year
                )
            when not list_contains(names, named_model)
                then format(
                    'estimate_model is {}; expected one of {}{}',
                    named_model,
                    array_to_string(list_slice(names, 1, 15), ', '),
                    concat(
                        if(len(names) > 15, ', another model of estimate_models', null),
                        ', ' || (
                            select string_agg(distinct published.model, ', ')
                            from {{ ref('published_equations') }} as published
                        )
                    )
                )
            when selected_model is null and named_model is null and are_vital_only
                then
                    'needs an indicator besides births and deaths, at both of the last two '
                    || 'censuses and since: add housing units, pupils or drivers to indicators'
            when selected_model is null and named_model is null and not are_vital_only
                then
                    'every candidate generated from the indicators fails a test: add indicators '
                    || 'such as housing units, pupils or drivers, or name a model in estimate_model'
            when selected_model is null
                then 'no model can be used. ' || array_to_string(list_slice(problems, 1, 3), '; ')
        end as obstacle
    from regions
)

select
    region_id,
    if(obstacle is null, 'ran', 'skipped') as status,
    coalesce(obstacle, case
        when not has_estimates
            then format(
                'no estimates: no year after {} has both a total for the region in '
                || 'population_totals and the indicators {}',
                census_year, indicators
            )
    end) as reason,
    if(obstacle is null, census_year, null) as launch_year,
    case
        when obstacle is null
            then nullif(concat_ws(
                '; ',
                if(has_group_quarters, null, 'no group quarters'),
                if(are_generated, 'candidates generated from the indicators', null),
                if(all_fail, 'all candidates fail a test', null)
            ), '')
    end as fallbacks,
    has_indicators,
    has_group_quarters
from explained
