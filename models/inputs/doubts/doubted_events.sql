-- Births, deaths, migrants, group quarters and students that are unlikely for the area's size.
with

counts as (
    {% for measure, oldest in [('births', 35), ('deaths', 65)] %}
        select
            '{{ measure }}' as topic,
            '{{ measure }}' as measure,
            area_id,
            observed_on as date,
            sum({{ measure }}_min) / (last_year - first_year + 1) as fewest,
            -- Some ages alone may be any small part of the whole.
            if(
                coalesce(min(age_start) < 25 and max(age_start) >= {{ oldest }}, true),
                sum({{ measure }}_max) / (last_year - first_year + 1),
                null
            ) as most
        from {{ ref('input_' ~ measure) }}
        group by area_id, observed_on, first_year, last_year
        union all
    {% endfor %}
    {% for measure in ['births', 'deaths', 'net_migration'] %}
        select
            'components' as topic,
            '{{ measure }}' as measure,
            area_id,
            observed_on as date,
            {{ measure }} as fewest,
            {{ measure }} as most
        from {{ ref('input_components') }}
        union all
    {% endfor %}
    select
        'group_quarters' as topic,
        'group_quarters' as measure,
        area_id,
        date,
        -- A table may have the same people by type and by age, so each detail is added up apart.
        sum(population) as fewest,
        null as most
    from {{ ref('input_group_quarters') }}
    group by area_id, date, type is null, sex is null, age_start is null, race is null
    union all
    select
        'enrollment' as topic,
        'students' as measure,
        area_id,
        observed_on as date,
        sum(students_in_group_quarters) as fewest,
        null as most
    from {{ ref('input_enrollment') }}
    group by area_id, observed_on
),

-- As shares of the population. US counties' birth and death rates lie between 0.2% and 3.5%.
limits (measure, what, lowest, highest) as (
    values
    ('births', 'births a year', 0.001, 0.07),
    ('deaths', 'deaths a year', 0.0005, 0.06),
    ('net_migration', 'net migrants a year', -0.25, 0.25),
    ('group_quarters', 'people in group quarters', 0, 1),
    ('students', 'students in group quarters', 0, 1)
),

totals as (
    select
        area_id,
        population,
        date as total_date,
        -- Each total is the nearest from halfway since the one before.
        coalesce(
            date - ((date - lag(date) over (partition by area_id order by date)) // 2)::integer,
            date '0001-01-01'
        ) as nearest_from
    from {{ ref('input_totals') }}
)

select
    counts.measure as kind,
    counts.topic,
    counts.area_id,
    counts.date,
    abs(counts.fewest) / (totals.population + 1) as oddness,
    format(
        'has {:,} {} in {}, but {:,} people on {}.',
        counts.fewest::bigint, limits.what, year(counts.date),
        totals.population::bigint, totals.total_date
    ) as doubt
from counts
inner join limits on counts.measure = limits.measure
asof join totals on counts.area_id = totals.area_id and counts.date >= totals.nearest_from
where
    -- Twenty people either way can be chance.
    counts.fewest > limits.highest * totals.population + 20
    or counts.most < limits.lowest * totals.population - 20
