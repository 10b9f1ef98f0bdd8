-- Each locality's household population at both ends of each period, and its double ratio.
with

periods as (
    select * from {{ ref('ratio_correlation__periods') }}
),

totals as (
    select * from {{ ref('input_totals') }}
    where level = 'locality'
),

group_quarters as (
    select
        region_id,
        area_id,
        date,
        sum(population) as population
    from {{ ref('input_group_quarters') }}
    where level = 'locality'
    group by all
),

first_group_quarters as (
    select
        region_id,
        min(date) as date
    from group_quarters
    group by region_id
),

-- The region's total holds a locality that missed the census, so its nearest total stands in.
bases as (
    select
        periods.*,
        totals.area_id,
        totals.date as counted_on,
        totals.population as base_population,
        -- Counting none before the first date would read as a loss of households.
        greatest(periods.base_date, first_group_quarters.date) as base_lookup_date,
        greatest(periods.date, first_group_quarters.date) as lookup_date
    from periods
    inner join totals using (region_id)
    left join first_group_quarters using (region_id)
    where
        totals.date = periods.base_date
        or (periods.period = 'estimate' and totals.date >= periods.base_date - interval 1 year)
    qualify row_number() over (
        partition by totals.area_id, periods.year
        order by abs(totals.date - periods.base_date), totals.date
    ) = 1
),

with_group_quarters as (
    select
        bases.*,
        counts.population,
        at_base.date as base_group_quarters_date,
        coalesce(at_base.population, 0) as base_group_quarters,
        least(coalesce(at_end.population, 0), counts.population) as group_quarters
    from bases
    left join totals as counts
        on
            bases.area_id = counts.area_id
            and bases.date = counts.date
            and bases.period != 'estimate'
    asof left join group_quarters as at_base
        on bases.area_id = at_base.area_id and bases.base_lookup_date >= at_base.date
    asof left join group_quarters as at_end
        on bases.area_id = at_end.area_id and bases.lookup_date >= at_end.date
    where bases.period = 'estimate' or counts.population is not null
),

households as (
    select
        *,
        greatest(base_population - base_group_quarters, 0) as base_households,
        population - group_quarters as households,
        base_households > 0 and households > 0 as has_ratio
    from with_group_quarters
)

select
    * exclude (region_population, base_lookup_date, lookup_date, has_ratio),
    coalesce(region_population, sum(population) over region)
    - sum(group_quarters) over region as household_control,
    {{ double_ratio('households', 'base_households', 'has_ratio', 'region') }} as household_ratio
from households
window region as (partition by region_id, year)
