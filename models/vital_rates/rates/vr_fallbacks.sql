-- What stood in for missing data, in words for method_status.
with

fits as (
    select
        region_id,
        measure,
        bool_or(fitted_to = 'localities') as has_locality_fits
    from {{ ref('vr_fitted_schedules') }}
    group by all
),

measures as (
    select distinct
        trends.region_id,
        trends.measure,
        trends.origin,
        if(trends.measure = 'deaths', 'mortality', 'fertility') as subject,
        fits.has_locality_fits,
        calibration.observed_year,
        areas.launch_year
    from {{ ref('vr_calibration') }} as calibration
    inner join {{ ref('vr_areas') }} as areas using (region_id, area_id)
    inner join {{ ref('vr_trends') }} as trends using (region_id, area_id, measure)
    left join fits using (region_id, measure)
),

phrases as (
    select
        region_id,
        measure,
        case
            when has_locality_fits is null
                then format('{} from a model schedule (no {} by age)', subject, measure)
            when not has_locality_fits
                then format('{} from the region''s schedule (no local {} by age)', subject, measure)
        end as pattern,
        case origin
            when 'reference' then 'mortality trend from reference_mortality'
            when 'none' then subject || ' held constant'
        end as trend,
        case
            when observed_year is null
                then format('{} not scaled to components (no {})', subject, measure)
            when observed_year < launch_year
                then format('{} scaled to the {} of {}', subject, measure, observed_year)
        end as scaling
    from measures
)

select
    region_id,
    string_agg(nullif(concat_ws('; ', pattern, trend, scaling), ''), '; ' order by measure desc)
        as fallbacks
from phrases
group by all
