{# Whether a group (sex, age_start, age_end; a null is open) holds a cell (sex, age). #}
{% macro covers(group, cell) -%}
    {{ cell }}.age between {{ group }}.age_start and coalesce({{ group }}.age_end, 100)
    and {{ cell }}.sex = coalesce({{ group }}.sex, {{ cell }}.sex)
{%- endmacro %}

{# An ordering of overlapping groups, the most specific first. #}
{% macro narrowest_first(group) -%}
    coalesce({{ group }}.age_end, 200) - {{ group }}.age_start, {{ group }}.sex nulls last, {{ group }}.age_start
{%- endmacro %}

{#
    A moving average about as wide as the usual age groups. Mortality under 5 is too steep for one.
#}
{% macro smooth_over_ages(value, keys) -%}
    case
        when age < 5 then {{ value }}
        when measure = 'births'
            then avg({{ value }}) over (partition by {{ keys }}, sex order by age rows between 2 preceding and 2 following)
        else avg({{ value }}) over (partition by {{ keys }}, sex, age < 5 order by age rows between 4 preceding and 4 following)
    end
{%- endmacro %}
