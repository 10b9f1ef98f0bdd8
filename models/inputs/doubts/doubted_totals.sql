-- Totals that are unlikely beside the one before, or beside the areas above or below.
with

totals as (
    select * from {{ ref('input_totals') }}
    where not is_derived
),

steps as (
    select
        *,
        lag(date) over in_order as earlier_date,
        lag(population) over in_order as earlier_population,
        -- A census also mends the errors that the estimates before it had gathered.
        (date - earlier_date) / 365 + if(basis != lag(basis) over in_order, 4, 0) as years
    from totals
    window in_order as (partition by area_id order by date)
),

jumps as (
    select
        'jump' as kind,
        area_id,
        date,
        earlier_date,
        {{ oddness_of_change('earlier_population', 'population', 'years') }} as oddness,
        format(
            'has {:,} people on {}, but {:,} on {}.',
            population::bigint, date, earlier_population::bigint, earlier_date
        ) as doubt
    from steps
    where oddness > 1
),

-- The launch reconciles censuses, and says so.
unbalanced as (
    select
        'sum' as kind,
        regions.area_id,
        regions.date,
        null as earlier_date,
        abs(sum(localities.population) - regions.population) / (regions.population + 1) as oddness,
        format(
            'has {:,} people on {}, but its localities {:,}.',
            regions.population::bigint, regions.date, sum(localities.population)::bigint
        ) as doubt
    from totals as regions
    inner join totals as localities
        on regions.area_id = localities.region_id and regions.date = localities.date
    where regions.basis = 'estimate' and localities.level = 'locality'
    group by regions.area_id, regions.date, regions.population
    having
        -- Estimates of different vintages differ by less.
        oddness > 0.05
        and (
            sum(localities.population) > regions.population
            or count(*) = (
                select count(*) from {{ ref('input_areas') }} as areas
                where areas.parent_id = regions.area_id
            )
        )
),

oversized as (
    select
        'place' as kind,
        parts.area_id,
        parts.date,
        null as earlier_date,
        parts.population / (localities.population + 1) as oddness,
        format(
            'has {:,} people on {}, but lies in {} ({}), which has {:,}. That total is not used.',
            parts.population::bigint, parts.date, areas.area_name, areas.area_id,
            localities.population::bigint
        ) as doubt
    from {{ ref('input_place_parts') }} as parts
    inner join totals as localities
        on parts.locality_id = localities.area_id and parts.date = localities.date
    inner join {{ ref('input_areas') }} as areas on parts.locality_id = areas.area_id
    where parts.population > {{ most_for_a_place('localities.population') }}
),

-- Shares of a split area are fractions too, so this goes by the rows as they were given.
fractions as (
    select
        'fraction' as kind,
        arg_min(area_id, source_row) as area_id,
        arg_min(date, source_row) as date,
        null as earlier_date,
        1 as oddness,
        format(
            'has {} people at a census, and most counts in its file are such small fractions. '
            || 'If they are thousands, multiply them.',
            arg_min(population, source_row)
        ) as doubt
    from {{ ref('stg_population_totals') }}
    where basis = 'census' and population % 1 != 0 and population < 1000
    group by source_file
    having 2 * count(*) > (
        select count(*) from {{ ref('stg_population_totals') }} as given
        where given.basis = 'census' and given.source_file = stg_population_totals.source_file
    )
)

select * from jumps
union all
select * from unbalanced
union all
select * from oversized
union all
select * from fractions
