-- The last five years of births and of deaths that each launch sees, from one source. `size` is
-- the area's population then, over that at the launch; for deaths, each weighed by their risk.
{% set region = 'method, launch_id, region_id, measure' %}
with

totals as (
    select
        launch_id,
        area_id,
        year(date) as year,
        arg_max(population, date) as population
    from {{ ref('launch_totals') }}
    where population > 0
    group by all
),

risks as (
    select
        ages.launch_id,
        ages.area_id,
        ages.decades_back,
        weighted_avg(standard.rate, ages.counted) as risk
    from {{ ref('base__ages') }} as ages
    inner join {{ ref('rates__model_schedules') }} as standard
        on
            ages.sex = standard.sex
            and if(ages.age_start = 85, 89, ages.age_start + 2) = standard.age
    where standard.measure = 'deaths' and ages.counted > 0
    group by all
),

-- How much more likely to die a decade's aging has made the average resident.
aging as (
    select
        launch_id,
        area_id,
        'deaths' as measure,
        max(risk) filter (where decades_back = 0) / max(risk) filter (where decades_back = 1)
            as ratio
    from risks
    group by all
),

at_launch as (
    select * rename (year as launch_year) from totals
),

seen as (
    select
        areas.method,
        launch_id,
        events.*,
        coalesce(earlier.population / at_launch.population, 1)
        / pow(coalesce(aging.ratio, 1), (areas.launch_year - year) / 10) as size,
        measure = 'deaths' and list_contains(settings.excluded_years, year) as is_excluded
    from {{ ref('rates__areas') }} as areas
    inner join {{ ref('base__yearly_events') }} as events using (region_id, area_id)
    cross join {{ ref('settings') }} as settings
    left join aging using (launch_id, area_id, measure)
    left join totals as earlier using (launch_id, area_id, year)
    left join at_launch
        using (launch_id, area_id, launch_year)
    where year <= areas.launch_year and events.observed_on <= areas.cutoff
),

-- Components hold over the tables, and localities over their region.
best as (
    select * from seen
    qualify
        rank() over (partition by {{ region }} order by source, level, is_excluded) = 1
        and rank() over (partition by {{ region }}, area_id, source, year order by years) = 1
)

select
    *,
    max(year) over (partition by {{ region }}) as last_year
from best
qualify dense_rank() over (partition by {{ region }} order by year desc) <= 5
