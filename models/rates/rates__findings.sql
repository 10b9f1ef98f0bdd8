-- What a user should know about the projected rates, and what stood in for data.
with

areas as (
    select * from {{ ref('rates__areas') }}
    where launch_id = 'current'
),

measures as (
    select
        calibration.*,
        trends.origin,
        len(trends.slopes) as votes,
        if(measure = 'deaths', 'mortality', 'fertility') as subject,
        (
            select bool_or(fitted.fitted_to = 'localities')
            from {{ ref('rates__fitted_schedules') }} as fitted
            where
                (fitted.launch_id, fitted.region_id, fitted.measure)
                = (areas.launch_id, areas.region_id, calibration.measure)
        ) as has_locality_fits
    from areas
    inner join {{ ref('rates__calibration') }} as calibration using (method, launch_id, area_id)
    inner join {{ ref('rates__trends') }} as trends using (method, launch_id, measure)
    where trends.area_id = areas.pattern_id and trends.age = 30 and trends.sex = 'female'
),

summaries as (
    select
        *,
        'life expectancy' as subject,
        life_expectancy as value,
        [65, 95] as bounds
    from {{ ref('rates__life_expectancies') }}
    union all by name
    select
        *,
        'total fertility rate' as subject,
        tfr as value,
        [1, 3] as bounds
    from {{ ref('rates__fertility') }}
    where age_start = 15
),

implausible as (
    select
        summaries.*,
        round(
            greatest(summaries.bounds[1] - summaries.value, summaries.value - summaries.bounds[2]),
            2
        ) as excess
    from summaries
    inner join areas using (method, area_id)
    where summaries.year >= areas.launch_year and excess > 0
    qualify row_number() over (
        partition by method, area_id, summaries.subject
        order by
            summaries.scenario = 'baseline' desc,
            excess desc,
            summaries.year asc,
            summaries.scenario asc
    ) = 1
)

select * from {{ ref('rates__fit_findings') }}
union all
{{ finding('warning', "Recent {measure} are {unbounded_risk:.2f} times what the rates
    expect{if(measure = 'births', printf(', but the census''s children %.2f times', child_level), '')};
    the projection takes {relative_risk:.1f} times.", method='method') }}
from measures
where abs(unbounded_risk / relative_risk - 1) > 0.1
union all
{{ unmet_targets(ref('rates__factors')) }}
union all
{{ finding('warning', "Scenario {scenario}: {paths.measure} has no effect, since there are not two
    trends to choose between.", 'paths.region_id', 'method') }}
from {{ ref('assumptions__paths') }} as paths
inner join measures using (method, area_id)
where paths.measure = measures.subject || '_percentile' and measures.votes = 1
union all
{{ finding('warning', "The {method}'s {subject} is outside {bounds[1]} to {bounds[2]}: {value:.2f}
    in {year}, scenario {scenario}.", method='method') }}
from implausible
union all
{{ fallback("{subject} {unnest([
    case
        when has_locality_fits is null then 'from a model schedule (no ' || measure || ' by age)'
        when not has_locality_fits
            then 'from the region''s schedule (no local ' || measure || ' by age)'
    end,
    case origin when 'reference' then 'trend from reference_mortality'
        when 'assumed' then 'trend from mortality_improvement' when 'none' then 'held constant' end,
    case
        when observed_year is null and measure = 'births' then 'from the ratio of children to women'
        when observed_year is null then 'not scaled to any deaths'
        when observed_year < launch_year then 'scaled to the ' || measure || ' of ' || observed_year
    end
])}", 'method') }}
from measures
