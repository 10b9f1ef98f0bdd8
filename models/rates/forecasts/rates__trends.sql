-- The meta-forecast's votes: each window's yearly change in each log rate, lowest first. Mortality
-- without such windows takes one vote from each source of reference_mortality, or else assumes one.
with

areas as (
    select * from {{ ref('rates__areas') }}
    where is_region or area_id = pattern_id
),

votes as (
    select terms.*
    from {{ ref('rates__terms') }} as terms
    inner join {{ ref('rates__fits') }} as fits
        using (launch_id, region_id, measure, fitted_to, year)
    where fits.in_forecast
),

-- An age outside every group takes the nearest group's slope; in several, the narrowest one's.
group_slopes as (
    select
        votes.launch_id,
        votes.region_id,
        votes.measure,
        votes.year,
        standard.sex,
        standard.age,
        first(
            votes.slope order by
                greatest(votes.age_start - standard.age, standard.age - votes.age_end, 0),
                {{ narrowest_first('votes') }}
        ) as slope
    from votes
    inner join {{ ref('rates__model_schedules') }} as standard
        on votes.measure = standard.measure and coalesce(votes.sex, standard.sex) = standard.sex
    where votes.kind = 'group'
    group by all
),

-- Decades of different slopes would otherwise build steps at the groups' edges.
age_slopes as (
    select
        * exclude (slope),
        {{ smooth_over_ages('slope', 'launch_id, region_id, measure, year') }} as slope
    from group_slopes
),

common as (
    select * exclude (area_id) from votes
    where term = 'trend'
),

area_slopes as (
    select
        areas.method,
        launch_id,
        region_id,
        area_id,
        measure,
        year,
        coalesce(own.slope, common.estimate) as slope
    from areas
    inner join common
        using (launch_id, region_id)
    left join votes as own using (launch_id, region_id, area_id, measure, year)
),

from_windows as (
    select
        area_slopes.* exclude (year, slope),  -- noqa: RF02
        age_slopes.sex,
        age_slopes.age,
        list_sort(list(area_slopes.slope + age_slopes.slope)) as slopes
    from area_slopes
    inner join age_slopes using (launch_id, region_id, measure, year)
    group by all
),

reference_fits as (
    select
        regions.method,
        regions.launch_id,
        regions.region_id,
        reference.source,
        reference.sex,
        reference.age,
        regr_slope(ln(-ln(1 - reference.qx)), reference.year) filter (
            where reference.year between regions.launch_year - 4 and regions.horizon_year + 4
        ) as ahead,
        regr_slope(ln(-ln(1 - reference.qx)), reference.year) as overall
    from areas as regions
    cross join {{ ref('input_reference_mortality') }} as reference
    where
        regions.is_region and reference.qx > 0 and reference.qx < 1
        and (regions.launch_id = 'current' or reference.observed_on <= regions.cutoff)
    group by all
),

-- A source that ends by the launch gives the trend of its past.
reference_slopes as (
    select
        fits.* exclude (sex, age, ahead, overall),  -- noqa: RF02
        standard.measure,
        standard.sex,
        standard.age,
        first(
            if(isfinite(fits.ahead), fits.ahead, fits.overall)
            order by abs(fits.age - standard.age), fits.age
        ) as slope
    from reference_fits as fits
    inner join {{ ref('rates__model_schedules') }} as standard using (sex)
    where standard.measure = 'deaths' and isfinite(fits.overall)
    group by all
),

from_reference as (
    select
        * exclude (source, slope),
        list_sort(list(slope)) as slopes
    from reference_slopes
    group by all
)

select
    areas.method,
    areas.launch_id,
    areas.region_id,
    areas.area_id,
    standard.measure,
    standard.sex,
    standard.age,
    if(measure = 'deaths', {{ assumed_mortality_slope('age') }}, 0) as assumed,
    coalesce(from_windows.slopes, from_reference.slopes, [assumed]) as slopes,
    case
        when from_windows.slopes is not null then 'windows'
        when from_reference.slopes is not null then 'reference'
        else if(assumed = 0, 'none', 'assumed')
    end as origin,
    -- A reference projection has already judged how long its trend lasts.
    case
        when origin != 'windows' then 0
        when standard.measure = 'deaths' then settings.mortality_half_life
        else settings.fertility_half_life
    end as half_life,
    -- A rise in death rates is an episode, such as an epidemic of overdoses. Carried on for
    -- decades, a few years of it would multiply young adults' rates.
    if(
        standard.measure = 'deaths' and half_life > 0,
        settings.rising_mortality_half_life,
        half_life
    ) as rising_half_life
from areas
cross join {{ ref('rates__model_schedules') }} as standard
cross join {{ ref('settings') }} as settings
left join from_windows using (method, launch_id, region_id, area_id, measure, sex, age)
left join from_reference using (method, launch_id, region_id, measure, sex, age)
