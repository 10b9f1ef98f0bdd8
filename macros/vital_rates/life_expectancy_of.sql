{#
    An aggregate: life expectancy at birth, as the mean of the sexes, when death rates are multiplied by
    a factor. `ages` has a row per sex and age with its rate, the infant_rate, and the hazard accrued
    from age 1. This is one pass where life_table takes four, and agrees with it within 0.002.
#}
{% macro life_expectancy_of(ages, factor) -%}
    {%- set rate = '(' ~ ages ~ '.rate * ' ~ factor ~ ')' -%}
    {%- set infant_rate = '(' ~ ages ~ '.infant_rate * ' ~ factor ~ ')' -%}
    sum(
        case {{ ages }}.age
            when 0 then 1
            else
                (1 - 0.1 * {{ infant_rate }}) * exp(-{{ ages }}.hazard * {{ factor }})
                * if({{ ages }}.age = 100, 1 / greatest({{ rate }}, 0.1), (1 - exp(-{{ rate }})) / {{ rate }})
        end
        -- Infants who die live a tenth of the year.
        / (1 + 0.9 * {{ infant_rate }})
    ) / 2
{%- endmacro %}
