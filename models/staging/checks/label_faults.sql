-- One row per set of labels that cannot mean what they say.
{{ config(materialized='ephemeral') }}
with

spans as (
    {% for table in ['births', 'deaths'] %}
        {{ 'union all' if not loop.first }}
        select
            '{{ table }}' as measure,
            area_id,
            year['first_year'] as first_year,
            min(source_file) as source_file,
            arg_min(source_row, (source_file, source_row)) as source_row
        from {{ ref('stg_' ~ table) }}
        where year['last_year'] = year['first_year'] + 1
        group by area_id, first_year
    {% endfor %}
),

fiscal_years as (
    select
        later.source_file,
        min(later.source_row) as source_row,
        format(
            '{0}-{1} overlaps {2}-{0}; if these are July-to-June years, expected one year for '
            || 'each, such as {1} or FY{1}, or the heading fiscal_year',
            min(later.first_year), min(later.first_year) + 1, min(later.first_year) - 1
        ) as message
    from spans as later
    inner join spans as earlier
        on
            later.measure = earlier.measure
            and later.area_id = earlier.area_id
            and later.first_year = earlier.first_year + 1
    group by later.source_file
),

age_sets as (
    {% for table, time, age in [
        ('population_by_age', 'date', 'age'),
        ('births', 'year', 'mother_age'),
        ('deaths', 'year', 'age'),
    ] %}
        {{ 'union all' if not loop.first }}
        select
            source_file,
            min(source_row) as source_row,
            area_id,
            count(distinct {{ age }}.age_start) filter (where {{ age }}.age_end > 1) as ages,
            min({{ age }}.age_start) filter (where {{ age }}.age_end > 1) as first_age,
            max({{ age }}.age_end) as last_age,
            bit_or(1 << ({{ age }}.age_start % 5)) filter (where {{ age }}.age_end > 1) as endings,
            {{ table == 'population_by_age' }} as is_population
        from {{ ref('stg_' ~ table) }}
        group by source_file, area_id, {{ time }}
        having bool_and({{ age }}.age_start = {{ age }}.age_end)
    {% endfor %}
),

-- The reader decodes a file that labels all its groups so, and leaves a mixed one.
false_single_ages as (
    select
        source_file,
        min(source_row) as source_row,
        format(
            'has single ages for {}, but {}; if they stand for groups, expected labels such as '
            || '0-4 and 85+',
            arg_min(area_id, age_sets.source_row),
            arg_min(
                if(
                    bit_count(endings) = 1,
                    format('ages {} to {} and so on are absent', first_age + 1, first_age + 4),
                    format('they end at {}', last_age)
                ),
                age_sets.source_row
            )
        ) as message
    from age_sets
    where
        (ages >= 6 and bit_count(endings) = 1)
        or (is_population and ages >= 12 and last_age < 25)
    group by source_file
),

false_mothers as (
    select
        source_file,
        min(source_row) as source_row,
        format(
            'has mothers aged {}; expected ages from 8 to 69, and not codes',
            arg_min(mother_age['age_start'], given.source_row)
        ) as message
    from {{ ref('stg_births') }} as given
    where births['low'] > 0 and (mother_age['age_end'] < 8 or mother_age['age_start'] > 69)
    group by source_file
)

select * from fiscal_years
union all
select * from false_single_ages
union all
select * from false_mothers
