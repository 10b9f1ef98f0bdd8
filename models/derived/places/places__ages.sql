-- Each place's people by sex and age group: its shares of the locality's cells, between those of
-- two decades, raked in turn to the places' totals and to the locality's cells, ending on those.
{{ config(tags=['by_scenario', 'by_area']) }}
{%- set layer = 'scenario, locality_id, layer, year' %}

with recursive

decades as (
    select
        *,
        coalesce(lead(shares) over (partition by locality_id, layer, area_id order by year), shares)
            as next_shares
    from {{ ref('places__age_shares') }}
),

counted as (
    select * exclude (year) from {{ ref('places__counted_ages') }}
),

totals as (
    select
        {{ layer }},
        if(counted.people is null, '', totals.area_id) as area_id,
        sum(totals.population) as total
    from {{ ref('places__totals') }} as totals
    left join counted using (locality_id, layer, area_id)
    semi join decades using (locality_id, layer)
    group by all
),

localities as (
    select
        scenario,
        area_id as locality_id,
        year,
        flatten(list(age_groups order by sex)) as cells
    from {{ ref('forecast__cells') }}
    where launch_id = 'current' and area_id in (select decades.locality_id from decades)
    group by all
),

-- A layer is known by one number, which is quicker than by its keys of text.
layers as materialized (
    select
        {{ layer }},
        localities.cells,
        row_number() over () as layer_number
    from (select distinct {{ layer }} from totals)
    inner join localities using (scenario, locality_id, year)
),

places as materialized (
    select
        layers.layer_number,
        area_id,
        totals.total,
        (totals.year - decades.year) / 10 as elapsed,
        {{ each_cell('shares[cell] + elapsed * (next_shares[cell] - shares[cell])') }} as shares
    from totals
    inner join layers using ({{ layer }})
    asof join decades using (locality_id, layer, area_id, year)
),

-- A place's cell is its share times its own factor times the cell's factor.
rounds as (
    select
        layer_number,
        0 as round,
        cells as earlier_factors,
        cells as factors
    from layers
    union all
    select
        layer_number,
        sums.round + 1 as round,
        sums.factors as earlier_factors,
        {{ each_cell('coalesce(layers.cells[cell] / nullif(sums.sums[cell], 0), 0)') }} as factors
    from (
        select
            layer_number,
            any_value(scaled.round) as round,
            any_value(scaled.factors) as factors,
            {{ sum_of_cells('shares', 'own_factor') }} as sums
        from (
            select
                *,  -- noqa: RF02
                places.total / nullif(list_dot_product(places.shares, rounds.factors), 0)
                    as own_factor
            from rounds
            inner join places using (layer_number)
            where rounds.round < 5
        ) as scaled
        group by layer_number
    ) as sums
    inner join layers using (layer_number)
)

select
    {{ layer }},
    raked.area_id,
    {{ each_cell('shares[cell] * own_factor * factors[cell]') }} as population
from (
    select
        *,  -- noqa: RF02
        coalesce(
            places.total / nullif(list_dot_product(places.shares, rounds.earlier_factors), 0), 0
        ) as own_factor
    from places
    inner join rounds using (layer_number)
    where rounds.round = 5
) as raked
inner join layers using (layer_number)
