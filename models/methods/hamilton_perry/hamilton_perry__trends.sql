-- Each area's three steps: where each starts, and the change that its base period implies.
with

launches as (
    select * from {{ launches_of('hamilton_perry') }}
),

history as (
    select
        launch_id,
        area_id,
        date,
        struct_pack(date, population) as point
    from {{ ref('launch_totals') }}
    where level = 'locality'
    union all
    select
        launch_id,
        region_id as area_id,
        date,
        struct_pack(date, population) as point
    from {{ ref('launch_region_history') }}
),

bases as (
    select
        bases.*,
        struct_pack(date := bases.census_date, population := bases.census_population) as c2,
        struct_pack(date := bases.base_date, population := bases.base_population) as e,
        launches.census_year,
        launches.previous_census_date,
        launches.oldest_census_date
    from {{ ref('launch_bases') }} as bases
    inner join launches using (launch_id, region_id)
),

points as (
    select
        bases.launch_id,
        bases.region_id,
        bases.area_id,
        bases.level,
        bases.census_year,
        bases.c2,
        bases.e,
        -- Either earlier census stands in for the other, and the last one for both.
        coalesce(previous.point, oldest.point, bases.c2) as c1,
        coalesce(oldest.point, previous.point, bases.c2) as c0
    from bases
    left join history as previous
        on
            bases.launch_id = previous.launch_id
            and bases.area_id = previous.area_id
            and bases.previous_census_date = previous.date
    left join history as oldest
        on
            bases.launch_id = oldest.launch_id
            and bases.area_id = oldest.area_id
            and bases.oldest_census_date = oldest.date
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
