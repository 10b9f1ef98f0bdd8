-- Each locality's households, shared among ten-year groups of householders by their headship.
{{ config(tags=['by_scenario']) }}

with

heads as (
    select
        residents.scenario,
        rates.region_id,
        area_id,
        residents.year,
        unnest(range(0, 90, 5)) as age,
        unnest(residents.in_households) * unnest(rates.headship) as householders
    from {{ ref('households__residents') }} as residents
    inner join {{ ref('base__headship') }} as rates using (area_id)
),

localities as (
    select
        scenario,
        heads.region_id,
        area_id,
        year,
        (greatest(heads.age - 5, 10) // 10 * 10 + 5)::integer as age_start,
        {{ rake('sum(heads.householders)', 'totals.households', 'scenario, area_id, year') }}
            as households
    from heads
    inner join {{ ref('households__totals') }} as totals using (scenario, area_id, year)
    group by scenario, heads.region_id, area_id, year, age_start, totals.households
)

{{ with_regions('localities', 'scenario, region_id, year, age_start', households='double') }}
