-- Each place from each earlier census to each later one, given its locality's true total, at
-- several paces. A pace of 0 is a constant share. A layer needs a census before the launch.
with

counts as (
    select
        totals.area_id,
        date,
        totals.population
    from {{ ref('input_totals') }} as totals
    semi join {{ ref('input_censuses') }} using (region_id, date)
    where totals.basis = 'census'
),

paces as (
    select unnest(list_distinct([0, 0.5, 1, 1.5, 2, place_pace])) as pace
    from {{ ref('settings') }}
),

weights as (
    select
        shares.*,
        localities.date as actual_date,
        localities.population as total,
        paces.pace,
        year(localities.date) - year(shares.date) as horizon,
        {{ place_spread('year(localities.date)') }} as spread,
        {{ place_weight('horizon', 'paces.pace') }} as weight
    from {{ ref('base__place_drifts') }} as shares
    inner join counts as localities on shares.locality_id = localities.area_id
    cross join {{ ref('constants') }}
    cross join paces
    where shares.launch_id != 'current' and horizon between 1 and 30
    qualify count(shares.earlier_date) over (partition by shares.launch_id, shares.layer) > 0
),

parts as (
    select
        *,
        {{ rake('weight', 'total', 'launch_id, locality_id, layer, actual_date, pace') }} as part
    from weights
)

select
    parts.layer,
    parts.area_id,
    year(parts.date)::integer as launch_year,
    year(parts.actual_date)::integer as year,
    parts.pace,
    sum(parts.part) as projected,
    counts.population as actual,
    100 * (projected / nullif(actual, 0) - 1) as percent_error,
    abs(ln((projected + 1) / (actual + 1))) <= max(parts.spread) as is_within_80,
    -- The percent errors of a few people would swamp any mean.
    least(sum(parts.people), actual) >= 100 as is_scored
from parts
inner join counts on parts.area_id = counts.area_id and parts.actual_date = counts.date
group by parts.layer, parts.area_id, launch_year, year(parts.actual_date), parts.pace, actual
