-- One row per count of households that cannot be, beside its homes or its people.
{{ config(materialized='ephemeral') }}
with

counts as (
    select
        area_id,
        date,
        min(source_file) as source_file,
        arg_min(source_row, (source_file, source_row)) as source_row,
        sum(households) as households,
        -- Beside ages, housing units may be in parts, on one row, or on every row.
        sum(housing_units) as most_homes
    from {{ ref('stg_households') }}
    where
        faults = [] and date <= (
            select coalesce(settings.as_of, date '9999-12-31')
            from {{ ref('settings') }} as settings
        )
    group by area_id, date
),

quarters as (
    select
        area_id,
        sum(population['low']) as people
    from {{ ref('stg_group_quarters') }}
    group by area_id, date
    union all
    select
        area_id,
        sum(value) as people
    from {{ ref('published_figures') }}
    where measure = 'group_quarters'
    group by area_id, date
),

compared as (
    select
        counts.*,
        sizes.level,
        format('{} ({})', sizes.area_name, counts.area_id) as area,
        arg_min(totals.population, (abs(totals.date - counts.date), -totals.population)) as people,
        coalesce(max(quarters.people), 0) as in_quarters
    from counts
    inner join {{ ref('area_sizes') }} as sizes on counts.area_id = sizes.area_id
    left join quarters on counts.area_id = quarters.area_id
    left join {{ ref('given_totals') }} as totals
        on counts.area_id = totals.area_id and abs(totals.date - counts.date) < 3660
    group by all
)

select
    source_file,
    source_row,
    format('{} has {:,} households, but ', area, households::bigint) || case
        when households > most_homes + 0.5
            then format('{:,} housing units; expected a home for each', most_homes::bigint)
        when households > 0.9 * people + 100
            then format('{:,} people; expected clearly more people than households', people::bigint)
        when level != 'place' and people - in_quarters > 8 * households + {{ small_population() }}
            then format(
                '{:,} people; expected at most 8 to a household, besides those in group_quarters',
                people::bigint
            )
    end as message
from compared
where message is not null
