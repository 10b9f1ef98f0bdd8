-- The spans over which shares are compared: the last two between censuses, to fit and to score,
-- and one from the last census to each later year that has a total for the region.
with

censuses as (
    select * from {{ ref('census_series') }}
    where next_census_date is null
),

later_totals as (
    select
        censuses.region_id,
        censuses.census_date,
        totals.date,
        totals.population
    from censuses
    inner join {{ ref('input_totals') }} as totals
        on censuses.region_id = totals.area_id and censuses.census_year < year(totals.date)
    qualify row_number() over (
        partition by censuses.region_id, year(totals.date)
        order by abs(totals.date - make_date(year(totals.date), 7, 1)), totals.date
    ) = 1
),

periods as (
    select
        region_id,
        unnest(['earlier', 'last']) as period,
        unnest([oldest_census_date, previous_census_date]) as base_date,
        unnest([previous_census_date, census_date]) as date
    from censuses
    union all by name
    select
        region_id,
        'estimate' as period,
        census_date as base_date,
        date,
        population as region_population
    from later_totals
)

select
    *,
    year(base_date)::integer as base_year,
    year(date)::integer as year
from periods
where year(base_date) < year(date)
