-- Mid-year populations by single age, for the years with events by age. Each age's share of the
-- total is interpolated between the dates that have ages, and held beyond them.
with

years as (
    select distinct
        region_id,
        unnest(generate_series(first_year, last_year))::integer as year
    from {{ ref('vr_events') }}
),

age_groups as (
    select
        region_id,
        area_id,
        level,
        date,
        sex,
        least(age_start, 100) as age_start,
        least(age_end, 100) as age_end,
        sum(population) as population
    from {{ ref('input_ages') }}
    where
        level != 'place'
        and age_start is not null
        and region_id in (select years.region_id from years)
    group by all
),

bounds as (
    select distinct
        sex,
        age_start,
        age_end
    from age_groups
),

splits as (
    select
        bounds.*,
        standard.sex as split_sex,
        standard.age,
        standard.person_years / sum(standard.person_years) over (
            partition by bounds.sex, bounds.age_start, bounds.age_end
        ) as share
    from bounds
    inner join {{ ref('vr_standard') }} as standard
        on {{ covers('bounds', 'standard') }} and standard.measure = 'deaths'
),

single_ages as (
    select
        age_groups.region_id,
        age_groups.area_id,
        age_groups.level,
        age_groups.date,
        splits.split_sex as sex,
        splits.age,
        sum(age_groups.population * splits.share) as population
    from age_groups
    inner join splits
        on
            age_groups.age_start = splits.age_start
            and age_groups.age_end is not distinct from splits.age_end
            and age_groups.sex is not distinct from splits.sex
    group by all
),

-- A region without ages of its own takes the sum, on the dates that cover most of its people.
summed_dates as (
    select
        region_id,
        date
    from single_ages
    group by region_id, date
    qualify
        bool_and(level = 'locality')
        and sum(population) >= 0.5 * max(sum(population)) over (partition by region_id)
),

counts as (
    select * exclude (level) from single_ages
    union all
    select
        region_id,
        region_id as area_id,
        date,
        single_ages.sex,
        single_ages.age,
        sum(single_ages.population) as population
    from single_ages
    semi join summed_dates using (region_id, date)
    group by all
),

age_dates as (
    select
        region_id,
        area_id,
        date,
        sum(population) as population
    from counts
    group by all
    having sum(population) > 0
),

age_weights as (
    {{ mid_year_weights('age_dates', 'years') }}
),

total_weights as (
    {{ mid_year_weights(ref('input_totals'), 'years') }}
),

totals as (
    select
        area_id,
        year,
        sum(weight * population) as population
    from total_weights
    group by all
),

shares as (
    select
        age_weights.region_id,
        age_weights.area_id,
        age_weights.year,
        counts.sex,
        counts.age,
        age_weights.years_held,
        sum(age_weights.weight * counts.population / age_weights.population) as share
    from age_weights
    inner join counts using (area_id, date)
    group by all
)

select
    shares.region_id,
    shares.area_id,
    shares.year,
    shares.sex,
    shares.age,
    shares.years_held,
    shares.share * totals.population as population
from shares
inner join totals using (area_id, year)
