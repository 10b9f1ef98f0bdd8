{#
    The half-width in logs of one locality's `people`, in a query that has its range_widths. A band
    of ages has an `age_width` of its own.
#}
{% macro own_spread(people=none, age_width=none) -%}
    sqrt(
        pow(projection_width, 2) + pow(launch_width, 2)
        {%- if people %}
        + age_decades * (pow({{ age_width }}, 2) + age_range_chance / ({{ people }} + 1))
        {%- endif %}
    )
{%- endmacro %}

{#
    The `population` and the `spread` of each sum of parts, by `keys`, which include the year. Each
    of the `parts` has a launch_id, a locality_id, its `population` there, an `age_width` that is 0
    for all ages, and any `own_width` beyond its locality's.

    With x = people * half-width, the nation shares part of the error, a region another part, and
    the rest is each locality's own, so no simulation is needed:

        width^2 = national * (sum x)^2 + regional * sum over regions of (sum x)^2 + rest * sum x^2
#}
{% macro summed_spread(parts, keys) -%}
    with

    by_locality as (
        select
            {{ keys }},
            widths.region_id as shared_in,
            sum(population) as people,
            people * any_value(projection_width) as projection,
            people * any_value(launch_width) as launch,
            people * any_value(sqrt(age_decades) * age_width) as ages,
            sum(pow(population * own_width, 2))
            + people * any_value(age_decades * sign(age_width) * age_range_chance) as own
        from {{ parts }} as parts
        inner join (
            select * rename (area_id as locality_id) from {{ ref('range_widths') }}
        ) as widths using (launch_id, locality_id, year)
        cross join {{ ref('constants') }}
        group by {{ keys }}, widths.region_id, locality_id
    ),

    by_region as (
        select
            {{ keys }},
            sum(people) as people,
            sum(projection) as projection,
            sum(ages) as ages,
            range_regional_part * (pow(sum(projection), 2) + pow(sum(ages), 2))
            + (1 - range_national_part - range_regional_part) * sum(pow(projection, 2) + pow(ages, 2))
            + range_launch_regional_part * pow(sum(launch), 2)
            + (1 - range_launch_regional_part) * sum(pow(launch, 2)) + sum(own) as squared,
            range_national_part
        from by_locality
        cross join {{ ref('constants') }}
        group by {{ keys }}, shared_in, range_national_part, range_regional_part, range_launch_regional_part
    )

    select
        {{ keys }},
        sum(people) as population,
        coalesce(sqrt(
            range_national_part * (pow(sum(projection), 2) + pow(sum(ages), 2)) + sum(squared)
        ) / nullif(sum(people), 0), 0) as spread
    from by_region
    group by {{ keys }}, range_national_part
{%- endmacro %}

{# The `age_width` of a five-year group. Births, moves and deaths make some ages harder. #}
{% macro age_group_width(age_start) -%}
    if({{ age_start }} < 10 or {{ age_start }} between 20 and 35 or {{ age_start }} = 85, age_range_hard, age_range_usual)
{%- endmacro %}
