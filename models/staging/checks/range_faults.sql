-- One row per figure or assumption that cannot be, given the size of its area.
{{ config(materialized='ephemeral') }}
with

sizes as (
    select
        *,
        format('{} ({})', area_name, area_id) as area
    from {{ ref('area_sizes') }}
),

yearly_events as (
    {% for table, measures in {
        'births': ['births'], 'deaths': ['deaths'], 'components': ['births', 'deaths'],
    }.items() %}
        {% for measure in measures %}
            select
                source_file,
                source_row,
                area_id,
                '{{ measure }}' as measure,
                {{ measure }}['low'] / {{
                    '1' if table == 'components' else "(year['last_year'] - year['first_year'] + 1)"
                }} as events
            from {{ ref('stg_' ~ table) }}
            union all
        {% endfor %}
    {% endfor %}
    select
        source_file,
        source_row,
        area_id,
        'net_migration' as measure,
        net_migration as events
    from {{ ref('stg_components') }}
),

too_many_events as (
    select
        yearly_events.source_file,
        yearly_events.source_row,
        format(
            '{} of {:,} a year cannot be in {}, which never had more than {:,} people; '
            || 'expected a smaller count',
            yearly_events.measure, yearly_events.events::bigint,
            sizes.area, sizes.largest_population::bigint
        ) as message
    from yearly_events
    inner join sizes using (area_id)
    where abs(yearly_events.events) > sizes.largest_population + 20 * {{ small_population() }}
),

too_many_migrants as (
    select
        overrides.source_file,
        overrides.source_row,
        format(
            'net_migration is {:,} a year, but {} has {:,} people; expected at most twice that',
            try_cast(overrides.value as double)::bigint, sizes.area, sizes.population::bigint
        ) as message
    from {{ ref('stg_overrides') }} as overrides
    inner join sizes using (area_id)
    where
        overrides.measure = 'net_migration'
        and abs(try_cast(overrides.value as double))
        > 2 * (sizes.population + {{ small_population() }})
),

far_controls as (
    select
        controls.source_file,
        controls.source_row,
        format(
            'the control of {} is {:,}, but it had {:,} people in {}; expected from a twentieth '
            || 'to twenty times that',
            sizes.area, controls.population::bigint, sizes.population::bigint, sizes.year
        ) as message
    from {{ ref('stg_controls') }} as controls
    inner join sizes using (area_id)
    where
        controls.population > 20 * (sizes.population + {{ small_population() }})
        or (
            sizes.population > 20 * (controls.population + {{ small_population() }})
            -- A town can be given up.
            and (controls.population > 0 or sizes.level = 'region')
        )
),

steps as (
    select
        *,
        lag(date) over in_order as earlier_date,
        lag(population) over in_order as earlier_population
    from {{ ref('stg_population_totals') }}
    where faults = []
    window in_order as (partition by area_id order by date, basis)
),

-- One town can grow from nothing, but not all of a table's areas at once.
other_units as (
    select
        source_file,
        min(source_row) as source_row,
        format(
            'the totals of {} add up to {:,}, but those of {} to {:,}; expected people at every '
            || 'date, and not thousands',
            date, sum(population)::bigint, earlier_date, sum(earlier_population)::bigint
        ) as message
    from steps
    group by source_file, date, earlier_date
    having
        count(*) > 1
        and bool_and(
            greatest(population, earlier_population) > 200 * least(population, earlier_population)
            and least(population, earlier_population) > 0
        )
),

early_horizon as (
    select
        'the setting horizon_year' as source_file,
        null as source_row,
        format(
            '{} is before the census of {}, from which the projections start; expected a later '
            || 'year, or an earlier launch with as_of',
            settings.horizon_year, min(sizes.census_year)
        ) as message
    from sizes
    cross join {{ ref('settings') }} as settings
    where sizes.level = 'region' and {{ is_chosen('sizes.area_id') }}
    group by settings.horizon_year
    having settings.horizon_year < min(sizes.census_year)
)

select * from too_many_events
union all
select * from too_many_migrants
union all
select * from far_controls
union all
select * from other_units
union all
select * from early_horizon
