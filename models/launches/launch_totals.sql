-- The totals that each launch sees: since its census, a backtest sees them as they were before any
-- revision. A method's estimates fill in for localities without their own, whether or not the
-- setting `methods` lists it.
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

estimates as (
    {{ union_outputs('estimates', even_if_left_out=true) }}
)

select * from observed
union all by name
select
    'current' as launch_id,
    estimates.region_id,
    estimates.area_id,
    'locality' as level,
    estimates.date,
    'estimate' as basis,
    estimates.population,
    estimates.method as origin
from estimates
where not exists (
    select 1 from observed
    where
        observed.launch_id = 'current'
        and observed.area_id = estimates.area_id
        and year(observed.date) = year(estimates.date)
)
