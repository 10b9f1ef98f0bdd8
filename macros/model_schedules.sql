{#
    Death rates by sex and single age, 0 to 110, for data without ages: Heligman and Pollard's sum
    of childhood, midlife and old age terms. person_years is the stationary population, per birth.
#}
{% macro model_mortality() -%}
    with

    parameters as (
        pivot (select * from {{ ref('model_schedules') }} where schedule = 'mortality')
        on parameter in (
            'child_level', 'child_shift', 'child_decline', 'hump_level', 'hump_narrowness',
            'hump_age', 'old_level', 'old_growth'
        )
        using any_value(value)
    ),

    curve as (
        select
            parameters.sex,
            ages.age::integer as age,
            pow(child_level, pow(ages.age + child_shift, child_decline))
            + hump_level * exp(-hump_narrowness * pow(ln((ages.age + 0.5) / hump_age), 2))
            + 1 / (1 + 1 / (old_level * pow(old_growth, ages.age))) as mx
        from parameters
        cross join range(111) as ages (age)
    )

    select
        *,
        exp(mx / 2 - sum(mx) over (partition by sex order by age)) as person_years
    from curve
{%- endmacro %}

{#
    The share of total fertility at each age from 15 to 49: Peristera and Kostaki's bell curve, with
    one spread below its peak and another above.
#}
{% macro model_fertility() -%}
    with

    parameters as (
        pivot (select * from {{ ref('model_schedules') }} where schedule = 'fertility')
        on parameter in ('peak_age', 'spread_below', 'spread_above')
        using any_value(value)
    ),

    curve as (
        select
            ages.age::integer as age,
            exp(-pow((ages.age - peak_age) / if(ages.age < peak_age, spread_below, spread_above), 2)) as height
        from parameters
        cross join range(15, 50) as ages (age)
    )

    select
        age,
        height / sum(height) over () as share
    from curve
{%- endmacro %}

{#
    The yearly change in the log of a death rate where no data gives a trend. From age 85 it
    shrinks in a line, to nothing at 100, since the oldest have gained least.
#}
{% macro assumed_mortality_slope(age) -%}
    ln(1 - settings.mortality_improvement) * least((100 - {{ age }}) / 15, 1)
{%- endmacro %}
