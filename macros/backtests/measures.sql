{# The bands of ages that have ranges, with their first and last ages. #}
{% macro age_bands() %}
    {{ return({
        'age_0_17': [0, 17], 'age_5_17': [5, 17], 'age_18_64': [18, 64], 'age_65_plus': [65, 100],
        'age_85_plus': [85, 100],
    }) }}
{% endmacro %}

{# A measure's `age_width`. Households are as sure as the total, and workers as a band of ages. #}
{% macro measure_width() -%}
    case
        when measure in ('population', 'households') then 0
        when measure = 'age_85_plus' then age_range_hard
        else age_range_usual
    end
{%- endmacro %}
