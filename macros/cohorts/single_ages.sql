{#
    Yearly models hold each sex's ages 0 to 100+ as one list, since a row per age would be 20
    million rows a scenario for the United States. This makes such a list. Age i - 1 is at position
    i. The expression must not use a list made in the same select, which would be made again for
    each age.
#}
{% macro each_age(expression) -%}
    list_transform(range(1, 102), lambda i: {{ expression }})
{%- endmacro %}

{# An aggregate: the same list from a row for each `age` of a span. Other ages hold zero. #}
{% macro list_by_age(value) -%}
    list_resize(repeat([0::double], min(age)) || list(({{ value }})::double order by age), 101, 0)
{%- endmacro %}

{#
    One step of a cohort-component model, before migration: survive, age, and add the newborn.

    `rows` has a row per `locality` and sex, with lists of people, death_rates and birth_rates
    (zeros for men). Adds that sex's births and deaths, and the list `aged`. In a `fraction` of a
    year, that share of each age has a birthday.
#}
{% macro advance_by_components(rows, locality, fraction=1) -%}
    with

    -- A cohort spends half of the year at each of two ages.
    survived as (
        select
            *,
            {{ each_age('people[i] * exp(-(death_rates[i] + death_rates[least(i + 1, 101)]) / 2 * ' ~ fraction ~ ')') }}
                as survivors
        from {{ rows }}
    ),

    shifted as (
        select
            *,
            [0.0] || survivors[1:99] || [survivors[100] + survivors[101]] as older,
            list_sum(people) - list_sum(survivors) as lost,
            (list_dot_product(birth_rates, people) + list_dot_product(birth_rates, older)) / 2 as borne,
            exp(-death_rates[1] / 2 * {{ fraction }}) as infant_survival
        from survived
    ),

    born as (
        select
            *,
            sum(borne) over ({{ peers(locality) }}) * {{ fraction }} * if(sex = 'male', boys, 1 - boys) as births,
            births * infant_survival as infants
        from shifted
        cross join (select male_birth_share as boys from {{ ref('settings') }})
    )

    select
        * exclude (survivors, older, lost, borne, infant_survival, infants, boys),
        lost + births - infants as deaths,
        {%- if fraction == 1 %}
        [infants] || older[2:101] as aged
        {%- else %}
        {{ each_age('if(i = 1, infants, 0) + older[i] * ' ~ fraction ~ ' + survivors[i] * (1 - ' ~ fraction ~ ')') }} as aged
        {%- endif %}
    from born
{%- endmacro %}

{# A list of single ages as a list of the 18 groups, from 0-4 to 85+, `later` years on. #}
{% macro age_group_sums(ages, later=0) -%}
    list_append(
        list_transform(range(0, 85, 5), lambda start:
            {%- for step in range(1, 6) %}
            {%- if later %}
            coalesce({{ ages }}[greatest(start + {{ step }} - {{ later }}, 0)], 0)
            {%- else %}
            {{ ages }}[start + {{ step }}]
            {%- endif %}{{ ' +' if not loop.last }}
            {%- endfor %}
        ),
        list_sum({{ ages }}[86 - {{ later }}:])
    )
{%- endmacro %}

{# A list of the 18 groups, with group g at position g. #}
{% macro each_group(expression) -%}
    list_transform(range(1, 19), lambda g: {{ expression }})
{%- endmacro %}
