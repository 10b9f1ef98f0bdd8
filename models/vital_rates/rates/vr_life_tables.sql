-- Life tables of the death rates, computed at single ages and abridged unless asked otherwise.
with

localities as (
    {{ death_rates_by_age(ref('vr_rates')) }}
),

areas as (
    {{ with_region_rates('localities', 0, 100) }}
),

-- Sorting millions of rows on one number is much quicker than on three texts and a year.
life_table_ids as materialized (
    select
        *,
        row_number() over () as life_table_id
    from (
        select
            scenario,
            region_id,
            area_id,
            year
        from {{ ref('vr_rates') }}
        union
        select
            scenario,
            region_id,
            region_id as area_id,
            year
        from {{ ref('vr_rates') }}
    ) as table_keys
),

death_rates as (
    select
        life_table_ids.life_table_id,
        areas.sex,
        areas.age as age_start,
        nullif(areas.age, 100) as age_end,
        areas.rate as mx
    from areas
    inner join life_table_ids using (scenario, area_id, year)
),

single_ages as (
    {{ life_table('death_rates', ['life_table_id']) }}
),

abridged as (
    select
        life_table_id,
        sex,
        min(age_start) as age_start,
        max(age_end) as age_end,
        sum(dx) / sum(person_years) as mx,
        least(sum(dx) / max(lx), 1) as qx,
        max(lx) as lx,
        sum(person_years) as person_years,
        arg_min(ex, age_start) as ex
    from single_ages
    group by life_table_id, sex, age_start = 0, age_start // {{ published_age_width() }}
)

select
    'current' as launch_id,
    life_table_ids.* exclude (life_table_id),
    abridged.* exclude (life_table_id)
from life_table_ids
inner join abridged using (life_table_id)
