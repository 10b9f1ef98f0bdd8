-- What stood in for missing data, in words for method_status.
with

measures as (
    select
        trends.region_id,
        trends.measure,
        trends.origin,
        if(trends.measure = 'deaths', 'mortality', 'fertility') as subject,
        bool_or(schedules.fitted_to = 'localities') as has_locality_fits,
        max(calibration.observed_year) as observed_year
    from (select distinct region_id, measure, origin from {{ ref('vr_trends') }}) as trends
    left join (
        select distinct region_id, measure, fitted_to from {{ ref('vr_fitted_schedules') }}
    ) as schedules using (region_id, measure)
    inner join {{ ref('vr_calibration') }} as calibration using (region_id, measure)
    group by all
),

phrases as (
    select
        measures.region_id,
        measures.measure,
        nullif(concat_ws(
            '; ',
            case
                when measures.has_locality_fits is null
                    then format('{} from a model schedule (no {} by age)', subject, measure)
                when not measures.has_locality_fits
                    then format('{} from the region''s schedule (no local {} by age)', subject, measure)
            end,
            case measures.origin
                when 'reference' then 'mortality trend from reference_mortality'
                when 'none' then subject || ' held constant'
            end,
            case
                when measures.observed_year is null
                    then format('{} not scaled to components (no {})', subject, measure)
                when measures.observed_year < launches.launch_year
                    then format('{} scaled to the {} of {}', subject, measure, observed_year)
            end
        ), '') as phrase
    from measures
    inner join {{ ref('vr_launches') }} as launches using (region_id)
)

select
    region_id,
    string_agg(phrase, '; ' order by measure desc) as fallbacks
from phrases
group by all
