-- Where the dataset names no model: the subsets of the indicators that span the last two censuses.
with recursive

known as (
    select distinct
        region_id,
        period,
        indicator,
        years,
        is_fresh
    from {{ ref('ratio_correlation__ratios') }}
    where
        is_known_at_base and is_known and years in (1, 3)
        and not exists (select 1 from {{ ref('input_estimate_candidates') }})
        and not exists (select 1 from {{ ref('input_estimate_equation') }})
),

spanning as (
    select
        region_id,
        indicator,
        -- Small places have few vital events, so they are pooled; others only to bridge a gap.
        if(
            indicator in ('births', 'deaths'), 3, min(years) filter (where period = 'last')
        ) as years,
        bool_or(period = 'estimate' and is_fresh) as continues
    from known
    group by region_id, indicator
    having bool_or(period = 'last')
),

-- An indicator that ends at the census could win the fit and then estimate nothing.
at_hand as (
    select * from spanning
    qualify continues or not bool_or(continues) over (partition by region_id)
),

sizes as (
    select
        region_id,
        count(*) as indicators,
        unnest(generate_series(1, count(*))) as size
    from at_hand
    group by region_id
),

counted as (
    select
        *,
        sum(
            round(exp(lgamma(indicators + 1) - lgamma(size + 1) - lgamma(indicators - size + 1)))
        ) over (partition by region_id order by size) as subsets_so_far
    from sizes
),

largest as (
    select
        counted.region_id,
        max(counted.size) as size
    from counted
    cross join {{ ref('settings') }} as settings
    where counted.size = 1 or counted.subsets_so_far <= settings.estimate_candidate_limit
    group by counted.region_id
),

subsets as (
    select
        region_id,
        [indicator] as members
    from at_hand
    union all
    select
        subsets.region_id,
        list_append(subsets.members, at_hand.indicator) as members
    from subsets
    inner join at_hand using (region_id)
    inner join largest using (region_id)
    where at_hand.indicator > list_max(subsets.members) and len(subsets.members) < largest.size
)

select
    subsets.region_id,
    array_to_string(subsets.members, '+') as model,
    at_hand.indicator,
    at_hand.years
from subsets
inner join at_hand
    on subsets.region_id = at_hand.region_id and list_contains(subsets.members, at_hand.indicator)
