-- The forecast's cells divided by race, in whole persons, where the data has races.
{{ config(tags=['by_scenario', 'by_area']) }}

with

-- Every scenario has the same mixes. They are in the order of the races' names.
mixes as materialized (
    select
        area_id,
        year,
        sex,
        age_start,
        list_sort(list(struct_pack(race, share, set_aside_share))) as mix
    from {{ ref('race__mixes') }}
    group by all
),

-- SQLFluff takes the lambda's `part` for a table.
-- noqa: disable=RF01
divided as (
    select
        cells.* exclude (method, population, persons),  -- noqa: RF02
        list_transform(mixes.mix, lambda part: part.race) as races,
        list_transform(
            mixes.mix,
            lambda part: ages.in_cohorts * part.share
            + greatest(cells.population - ages.in_cohorts, 0) * part.set_aside_share
        ) as population,
        [cells.persons] as totals
    from {{ ref('rounded_locality_ages') }} as cells
    inner join {{ ref('forecast__ages') }} as ages using (scenario, area_id, year, sex, age_start)
    inner join mixes using (area_id, year, sex, age_start)
    where cells.method = 'forecast' and ages.launch_id = 'current'
)

select * from ({{ round_within_lists('divided') }})
