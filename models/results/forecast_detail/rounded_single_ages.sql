-- The forecast's single ages in whole persons, which add up to each locality's rounded age groups.
-- This is round_to_total within lists, since a row per age would take several times as long.
{% set group = 'least((i + 4) // 5, 18)' %}
with

age_groups as (
    select
        scenario,
        area_id,
        year,
        sex,
        list(persons order by age_start) as totals
    from {{ ref('rounded_ages') }}
    where method = 'forecast'
    group by all
),

counted as (
    select
        *,  -- noqa: RF02
        list_transform(cells.population, lambda cell: (cell * 1e6)::bigint)  -- noqa: RF02
            as millionths
    from {{ ref('forecast__cells') }} as cells
    inner join age_groups using (scenario, area_id, year, sex)
    where cells.launch_id = 'current'
),

-- The ages queue by group, then from the largest remainder, then from the youngest. The three make
-- one number, which stays under 18 million x 101 and so fits 32 bits.
queued as (
    select
        *,
        list_transform(millionths, lambda cell: cell // 1000000) as whole,
        {{ each_age('((' ~ group ~ ' * 1000000 - millionths[i] % 1000000) * 101 + i)::integer') }}
            as places
    from counted
),

grouped as (
    select
        *,
        {{ age_group_sums('whole') }} as whole_groups
    from queued
),

-- A group that is n short rounds up its first n. The least 101 come in order, in under half the
-- time of list_sort.
served as (
    select
        *,
        list_select(
            list_aggregate(places, 'min', 101),
            {{ each_group('(5 * g - 5 + totals[g] - whole_groups[g])::bigint') }}
        ) as last_places
    from grouped
)

select
    scenario,
    region_id,
    area_id,
    year,
    sex,
    population,
    {{ each_age('whole[i] + coalesce(places[i] <= last_places[' ~ group ~ '], false)::integer') }}
        as persons
from served
