-- The meta-forecast's votes: each window's yearly change in each log rate, lowest first. Mortality
-- without such windows takes one vote from each source of reference_mortality.
with

votes as (
    select terms.*
    from {{ ref('vr_terms') }} as terms
    inner join {{ ref('vr_fits') }} as fits using (region_id, measure, fitted_to, year)
    where fits.in_forecast
),

-- An age outside every group takes the nearest group's slope; in several, the narrowest one's.
group_slopes as (
    select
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
    inner join {{ ref('vr_standard') }} as standard
        on votes.measure = standard.measure and coalesce(votes.sex, standard.sex) = standard.sex
    where votes.kind = 'group'
    group by all
),

-- Decades of different slopes would otherwise build steps at the groups' edges.
age_slopes as (
    select
        * exclude (slope),
        {{ smooth_over_ages('slope', 'region_id, measure, year') }} as slope
    from group_slopes
),

area_slopes as (
    select
        areas.region_id,
        areas.area_id,
        common.measure,
        common.year,
        coalesce(own.slope, common.estimate) as slope
    from {{ ref('vr_areas') }} as areas
    inner join votes as common on areas.region_id = common.region_id and common.term = 'trend'
    left join votes as own
        on areas.area_id = own.area_id and common.measure = own.measure and common.year = own.year
),

from_windows as (
    select
        region_id,
        area_slopes.area_id,
        measure,
        age_slopes.sex,
        age_slopes.age,
        list_sort(list(area_slopes.slope + age_slopes.slope)) as slopes,
        'windows' as origin
    from area_slopes
    inner join age_slopes using (region_id, measure, year)
    group by all
),

reference_fits as (
    select
        regions.region_id,
        reference.source,
        reference.sex,
        reference.age,
        regr_slope(ln(-ln(1 - reference.qx)), reference.year) filter (
            where reference.year between regions.launch_year - 4 and regions.horizon_year + 4
        ) as ahead,
        regr_slope(ln(-ln(1 - reference.qx)), reference.year) as overall
    from {{ ref('vr_areas') }} as regions
    cross join {{ ref('input_reference_mortality') }} as reference
    where regions.is_region and reference.qx > 0 and reference.qx < 1
    group by all
),

-- A source that ends by the launch gives the trend of its past.
reference_slopes as (
    select
        fits.region_id,
        fits.source,
        standard.measure,
        standard.sex,
        standard.age,
        first(
            if(isfinite(fits.ahead), fits.ahead, fits.overall)
            order by abs(fits.age - standard.age), fits.age
        ) as slope
    from reference_fits as fits
    inner join {{ ref('vr_standard') }} as standard using (sex)
    where standard.measure = 'deaths' and isfinite(fits.overall)
    group by all
),

from_reference as (
    select
        region_id,
        measure,
        sex,
        age,
        list_sort(list(slope)) as slopes
    from reference_slopes
    group by all
)

select
    areas.region_id,
    areas.area_id,
    standard.measure,
    standard.sex,
    standard.age,
    coalesce(from_windows.slopes, from_reference.slopes, [0.0]) as slopes,
    coalesce(from_windows.origin, if(from_reference.slopes is null, 'none', 'reference')) as origin,
    -- A reference projection has already judged how long its trend lasts.
    case
        when from_windows.origin is null then 0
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
from {{ ref('vr_areas') }} as areas
cross join {{ ref('vr_standard') }} as standard
cross join {{ ref('settings') }} as settings
left join from_windows using (region_id, area_id, measure, sex, age)
left join from_reference using (region_id, measure, sex, age)
