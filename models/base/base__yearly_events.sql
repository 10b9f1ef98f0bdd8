-- Each year's births and deaths of all ages, from the tables of those names and from components.
-- A pooled count is spread over its `years`, and a suppressed one is the middle of its range.
with

tables as (
    select
        * rename (births_min as lowest, births_max as highest),
        'births' as measure
    from {{ ref('input_births') }}
    union all by name
    select
        * rename (deaths_min as lowest, deaths_max as highest),
        'deaths' as measure
    from {{ ref('input_deaths') }}
)

select
    region_id,
    area_id,
    level,
    measure,
    'tables' as source,
    unnest(generate_series(first_year, last_year))::integer as year,
    last_year - first_year + 1 as years,
    observed_on,
    sum(lowest + highest) / 2 / years as events
from tables
group by region_id, area_id, level, measure, first_year, last_year, observed_on
-- The deaths of some ages, or of one sex, are no total.
having measure = 'births' or (bool_or(age_end is null) and count(distinct sex) != 1)
union all by name
select
    * exclude (net_migration, international_migration),
    'components' as source,
    1 as years
from {{ ref('input_components') }}
unpivot (events for measure in (births, deaths))
