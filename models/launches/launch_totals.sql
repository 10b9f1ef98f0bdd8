-- The totals that each launch sees: since its census, a backtest sees them as they were before any
-- revision. A method's estimates fill in for localities without their own, whether or not the
-- setting `methods` lists it, and replace their own if `launch_from` names it.
with

unrevised as (
    select * from {{ ref('input_unrevised_estimates') }}
    where sex is null
),

observed as (
    select
        launches.launch_id,
        totals.* exclude (is_derived, population),  -- noqa: RF02
        coalesce(unrevised.population, totals.population) as population,
        if(totals.is_derived, 'sum', 'input') as origin
    from {{ ref('launches') }} as launches
    inner join {{ ref('input_totals') }} as totals
        on launches.region_id = totals.region_id and launches.cutoff >= totals.date
    left join unrevised
        on
            (totals.area_id, totals.date) = (unrevised.area_id, unrevised.date)
            and launches.is_mid_decade and launches.census_date < unrevised.date
),

by_year as (
    select
        area_id,
        year(date) as year,
        arg_max(population, date) as population
    from observed
    where launch_id = 'current'
    group by all
),

estimates as (
    select
        'current' as launch_id,
        outputs.region_id,
        outputs.area_id,
        'locality' as level,
        outputs.date,
        'estimate' as basis,
        outputs.population,
        outputs.method as origin,
        outputs.method = settings.launch_from as is_chosen,
        given.population as given
    from ({{ union_outputs('estimates', even_if_left_out=true) }}) as outputs
    cross join {{ ref('settings') }} as settings
    left join
        by_year as given
        on outputs.area_id = given.area_id and year(outputs.date) = given.year
    where is_chosen or given.population is null
),

-- A given estimate of a later year keeps the last difference, or the series would jump back.
differences as (
    select
        launch_id,
        area_id,
        max(year(date)) as last_year,
        arg_max(population - given, date) as difference,
        any_value(origin) as origin
    from estimates
    where is_chosen and given is not null
    group by all
),

given as (
    select
        observed.* replace (
            greatest(observed.population + coalesce(later.difference, 0), 0) as population,
            coalesce(later.origin, observed.origin) as origin
        )
    from observed
    left join differences as later
        on
            (observed.launch_id, observed.area_id) = (later.launch_id, later.area_id)
            and year(observed.date) > later.last_year
)

select * exclude (is_chosen, given) from estimates
union all by name
select given.* from given
anti join estimates
    on
        (given.launch_id, given.area_id, year(given.date))
        = (estimates.launch_id, estimates.area_id, year(estimates.date))
