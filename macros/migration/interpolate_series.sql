{#
    Reads a series at other times: linear between its points, constant beyond them, null without
    any.

    Both tables have the keys and `time`; `points` also has `value`. Returns the columns of
    `wanted`, the value under `name`, and `name`_span: the distance between the two points used,
    which is zero on a point and null beyond the last.
#}
{% macro interpolate_series(wanted, points, keys, name) -%}
    select
        wanted.*,
        case
            when later.time > earlier.time
                then earlier.value
                    + (later.value - earlier.value) * (wanted.time - earlier.time) / (later.time - earlier.time)
            else coalesce(earlier.value, later.value)
        end as {{ name }},
        later.time - earlier.time as {{ name }}_span
    from {{ wanted }} as wanted
    {%- for side, comparison in [('earlier', '>='), ('later', '<=')] %}
    asof left join {{ points }} as {{ side }}
        on {% for key in keys %}wanted.{{ key }} = {{ side }}.{{ key }} and {% endfor -%}
        wanted.time {{ comparison }} {{ side }}.time
    {%- endfor %}
{%- endmacro %}
