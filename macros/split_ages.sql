{#
    Splits age groups into single ages 0 to 100 (100 and over), keeping each group's sum.

    `groups` has the keys, sex, age_start, age_end (null if open) and population. An absent group is
    empty. A closed group follows a monotone cubic through the cumulative counts, so no age is
    negative; the open group thins out as an old population does. Returns the keys, sex, the group's
    age_start, age and population.
#}
{% macro split_ages(groups, keys) -%}
    {%- set key = (keys + ['sex']) | join(', ') -%}
    with

    open_ages as (
        select *, unnest(generate_series(least(age_start, 100), if(age_start < 100, 110, 100))) as age
        from {{ groups }}
        where age_end is null or age_start >= 100 or age_end > 100
    ),

    pieces as (
        select {{ key }}, age_start, age_start as first_age, age_end - age_start + 1 as width, population
        from {{ groups }}
        where age_end <= 100 and age_start < 100
        union all
        select
            {{ key }}, age_start, age as first_age, 1 as width,
            {{ rake(old_age_weight('sex', 'age'), 'population', key ~ ', age_start') }} as population
        from open_ages
    ),

    neighbors as (
        select
            *,
            population / width as density,
            lag(width) over by_age as width_below,
            lead(width) over by_age as width_above,
            if(lag(first_age + width) over by_age = first_age, lag(population / width) over by_age, 0)
                as density_below,
            if(lead(first_age) over by_age = first_age + width, lead(population / width) over by_age, 0)
                as density_above
        from pieces
        window by_age as (partition by {{ key }} order by first_age)
    ),

    edges as (
        select
            *,
            if(first_age = 0, density, {{ edge_density('below') }}) as lower_edge,
            {{ edge_density('above') }} as upper_edge,
            unnest(range(width)) as step
        from neighbors
    )

    select
        {{ key }},
        age_start,
        least(first_age + step, 100)::integer as age,
        sum(if(
            width = 1,
            population,
            greatest({{ count_up_to('((step + 1) / width)') }} - {{ count_up_to('(step / width)') }}, 0)
        )) as population
    from edges
    group by all
{%- endmacro %}

{# People per year of age where two groups meet. Twice the thinner one keeps the cubic monotone. #}
{% macro edge_density(side) -%}
    least(
        (density * width_{{ side }} + density_{{ side }} * width) / (width + width_{{ side }}),
        2 * density,
        2 * density_{{ side }}
    )
{%- endmacro %}

{# Hermite's cubic: the people in the first fraction `t` of a group. #}
{% macro count_up_to(t) -%}
    (width * {{ t }} * (
        density * {{ t }} * (3 - 2 * {{ t }})
        + (1 - {{ t }}) * (lower_edge * (1 - {{ t }}) - upper_edge * {{ t }})
    ))
{%- endmacro %}

{#
    The relative size of an age in an old population: Gompertz survival, with a death rate at 85 of
    8% for women and 11% for men, among cohorts that are each 1.5% larger than the one before.
#}
{% macro old_age_weight(sex, age) -%}
    exp(-0.015 * greatest({{ age }} - 55, 0) - if({{ sex }} = 'female', 0.08, 0.11) / 0.11 * exp(0.11 * ({{ age }} + 0.5 - 85)))
{%- endmacro %}
