-- Each area's three steps: where each starts, and the change that its base period implies.
with

launches as (
    select * from {{ launches_of('hamilton_perry') }}
),

earlier_censuses as (
    select
        launch_id,
        history.area_id,
        max(struct_pack(history.date, history.population)) as previous,
        min(struct_pack(history.date, history.population)) as oldest
    from {{ ref('launch_history') }} as history
    inner join launches using (launch_id, region_id)
    where history.date in (launches.previous_census_date, launches.oldest_census_date)
    group by all
),

points as (
    select
        bases.* exclude (census_date, census_population, base_date, base_population),  -- noqa: RF02
        launches.census_year,
        struct_pack(date := bases.census_date, population := bases.census_population) as c2,
        struct_pack(date := bases.base_date, population := bases.base_population) as e,
        -- Either earlier census stands in for the other, and the last one for both.
        coalesce(earlier.previous, c2) as c1,
        coalesce(earlier.oldest, c2) as c0
    from {{ ref('launch_bases') }} as bases
    inner join launches using (launch_id, region_id)
    left join earlier_censuses as earlier using (launch_id, area_id)
),

periods as (
    select
        points.*,
        rules.step,
        rules.form,
        case rules.starts_from when 'E' then points.e when 'C2' then points.c2 end as start,
        case
            when rules.base_from = 'C0' then points.c0
            when rules.base_from = 'C1' or points.e = points.c2 then points.c1
            else points.c2
        end as base_from,
        if(rules.base_to = 'E' or points.c1 = points.c2, points.e, points.c2) as base_to
    from points
    inner join {{ ref('trend_rules') }} as rules using (level)
    inner join {{ ref('settings') }} as settings on rules.rules = settings.trend_rules
),

spans as (
    select
        launch_id,
        region_id,
        area_id,
        level,
        step,
        form,
        census_year + 10 * step as year,
        struct_extract(start, 'population') as start_population,
        struct_extract(base_from, 'date') as base_from_date,
        struct_extract(base_from, 'population') as base_from_population,
        struct_extract(base_to, 'date') as base_to_date,
        struct_extract(base_to, 'population') as base_to_population,
        10 - coalesce({{ decimal_year('start.date') }} - {{ decimal_year('c2.date') }}, 0) as years,
        nullif({{ decimal_year('base_to.date') }} - {{ decimal_year('base_from.date') }}, 0)
            as base_years
    from periods
)

select
    * exclude (form),
    case
        when base_years is null and level = 'locality' then 'region'
        -- Growth from nothing has no rate.
        when base_from_population = 0 or base_years is null then 'linear'
        else form
    end as form,
    coalesce((base_to_population - base_from_population) * years / base_years, 0) as linear_change,
    if(
        base_to_population = 0,
        0,
        pow(base_to_population / nullif(base_from_population, 0), years / base_years)
    ) as growth_factor
from spans
