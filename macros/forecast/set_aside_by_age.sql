{# Those set aside, by age: the `stock`'s lists, under the index and the share of a pass's `step`. #}
{% macro set_aside_by_age(stock, step) -%}
    {{ each_age(
        '(%s.students[age] * %s.student_index + %s.others[age]) * %s.set_aside_share' | format(stock, step, stock, step)
    ) }}
{%- endmacro %}
