-- Where rows of the baseline lead away from the controls, the totals that lead back to them.
with

steered as (
    select * from {{ ref('forecast__steering') }}
    where scenario = 'baseline'
),

passes as (
    select * from {{ ref('forecast__steered') }}
    union all by name
    select trend.* from {{ ref('forecast__trend') }} as trend
    anti join steered using (area_id)
    where trend.launch_id = 'current'
),

paths as (
    select
        launch_id,
        start.region_id,
        area_id,
        passes.year,
        start.year as base_year,
        coalesce(steered.has_own_rows, false) as is_steered,
        sum(list_sum(passes.people))
        + max(passes.kept * (start.all_set_aside + coalesce(steered.more_set_aside, 0)))
            as population
    from passes
    left join steered using (area_id, year)
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    where start.region_id in (select changed.region_id from steered as changed)
    group by all
),

controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'forecast' and is_owed
),

bent as (
    {{ meet_controls('paths', 'controls') }}
)

select
    area_id,
    year,
    bent.population as total
from bent
inner join paths using (area_id, year)
qualify max(abs(bent.population - paths.population)) over (partition by area_id) > 0.000001
