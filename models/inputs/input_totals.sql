-- Each area's total at each date: as given, else the sum of its ages, else of its localities.
with

published as (
    select
        area_id,
        date,
        basis,
        value as population
    from {{ ref('published_figures') }}
    where measure = 'population'
),

moved as (
    {{ on_todays_boundaries(
        own_or_published(ref('stg_population_totals'), 'published', ['date'])
    ) }}
),

candidates as (
    select
        region_id,
        area_id,
        level,
        date,
        basis,
        sum(population * weight) as population,
        false as is_from_ages
    from moved
    group by all
    union all
    select
        region_id,
        area_id,
        level,
        date,
        basis,
        sum(population) as population,
        true as is_from_ages
    from {{ ref('input_ages_as_given') }}
    group by all
),

given as (
    select * exclude (is_from_ages) from candidates
    qualify row_number() over (partition by area_id, date order by basis, is_from_ages) = 1
),

localities as (
    select
        *,
        date = min(date) over (partition by area_id) as is_first
    from given
    where level = 'locality'
),

sums as (
    select
        region_id,
        date,
        max(basis) as basis,
        sum(population) as population,
        -- A sum that lacks a locality seen before is no total of the region.
        count(*) = sum(count_if(is_first)) over (partition by region_id order by date)
            as is_complete
    from localities
    group by region_id, date
)

select
    region_id,
    area_id,
    level,
    date,
    basis,
    population,
    false as is_derived
from given
union all by name
select
    sums.region_id,
    sums.region_id as area_id,
    'region' as level,
    sums.date,
    sums.basis,
    sums.population,
    true as is_derived
from sums
where
    sums.is_complete
    and not exists (
        select 1 from given
        where given.area_id = sums.region_id and given.date = sums.date
    )
