{#
    Yearly models hold each sex's ages 0 to 100+ as one list, since a row per age would be 20
    million rows a scenario for the United States. DuckDB counts a list's places from 1. These
    macros hide that, so that a model speaks only of ages.
#}

{#
    A list with `expression` at each `age`. In it, people[age] is the value at that age and
    people[age - 1] that at the age below, or null at age 0. The expression must not use a list made
    in the same select, which would be made again for each age.
#}
{% macro each_age(expression) -%}
    {%- set placed = modules.re.sub('\\[([^\\[\\]]*\\bage\\b[^\\[\\]]*)\\]', '[(\\1) + 1]', expression) -%}
    {{ _each_place(101, placed | replace('[(age) + 1]', '[place]'), '(place - 1)') }}
{%- endmacro %}

{# The same for the 18 groups from 0-4 to 85+, where `age` is a group's first age. #}
{% macro each_group(expression) -%}
    {{ _each_place(18, expression | replace('[age]', '[place]'), '(5 * place - 5)') }}
{%- endmacro %}

{% macro _each_place(places, expression, age) -%}
    list_transform(range(1, {{ places + 1 }}), lambda place: {{ modules.re.sub('(?<![.\\w])age\\b', age, expression) }})
{%- endmacro %}

{% macro at_age(list, age) -%}
    {{ list }}[({{ age }}) + 1]
{%- endmacro %}

{% macro ages_between(list, first, last) -%}
    {{ list }}[{{ first + 1 }}:{{ last + 1 }}]
{%- endmacro %}

{# Everyone a year older: nobody is 0, and those of 99 join the open group. #}
{% macro a_year_older(list) -%}
    ([0.0] || {{ ages_between(list, 0, 98) }} || [list_sum({{ ages_between(list, 99, 100) }})])
{%- endmacro %}

{# An aggregate: a list from a row for each `age` of a span. Other ages hold zero. #}
{% macro list_by_age(value) -%}
    list_resize(repeat([0::double], min(age)) || list(({{ value }})::double order by age), 101, 0)
{%- endmacro %}

{# An aggregate: the sum of lists, age by age. #}
{% macro sum_by_age(list) -%}
    [{% for age in range(101) %}sum({{ at_age(list, age) }}){{ ', ' if not loop.last }}{% endfor %}]
{%- endmacro %}

{# A list of single ages as a list of the 18 groups. #}
{% macro age_group_sums(ages) -%}
    list_append(
        list_transform(range(0, 85, 5), lambda start:
            {%- for step in range(1, 6) %} {{ ages }}[start + {{ step }}]{{ ' +' if not loop.last }}{% endfor %}
        ),
        list_sum({{ ages_between(ages, 85, 100) }})
    )
{%- endmacro %}
