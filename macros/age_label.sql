{# An age group as people write it: 37, 25-34 or 85+. #}
{% macro age_label(age_start, age_end) -%}
    case
        when {{ age_start }} is null then '(all ages)'
        when {{ age_end }} is null then {{ age_start }} || '+'
        when {{ age_end }} = {{ age_start }} then {{ age_start }}::varchar
        else {{ age_start }} || '-' || {{ age_end }}
    end
{%- endmacro %}
