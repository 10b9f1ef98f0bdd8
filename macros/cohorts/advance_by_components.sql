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
            {{ each_age(
                'people[age] * exp(-(death_rates[age] + death_rates[least(age + 1, 100)]) / 2 * ' ~ fraction ~ ')'
            ) }} as survivors
        from {{ rows }}
    ),

    shifted as (
        select
            *,
            {{ a_year_older('survivors') }} as older,
            list_sum(people) - list_sum(survivors) as lost,
            (list_dot_product(birth_rates, people) + list_dot_product(birth_rates, older)) / 2 as borne,
            exp(-{{ at_age('death_rates', 0) }} / 2 * {{ fraction }}) as infant_survival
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
        [infants] || {{ ages_between('older', 1, 100) }} as aged
        {%- else %}
        {{ each_age(
            'if(age = 0, infants, 0) + older[age] * ' ~ fraction ~ ' + survivors[age] * (1 - ' ~ fraction ~ ')'
        ) }} as aged
        {%- endif %}
    from born
{%- endmacro %}
