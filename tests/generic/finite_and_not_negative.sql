{# NaN passes both `not_null` and `>= 0`, so this asks for a finite number. #}
{% test finite_and_not_negative(model, columns) %}
select *
from {{ model }}
where
    {% for column in columns -%}
        {{ 'or' if not loop.first }} not coalesce(isfinite({{ column }}::double) and {{ column }} >= 0, false)
    {% endfor %}
{% endtest %}
