{# In every row each value is finite, and none is less than the one before it. #}
{% test in_order(model, values) %}
select *
from {{ model }}
where not coalesce(
    isfinite({{ values[-1] }})
    {%- for value in values[1:] %} and {{ values[loop.index0] }} <= {{ value }}{% endfor %},
    false
)
{% endtest %}
