{#
    Scales a partition's values by one factor to its total. Values that are all zero share it
    evenly.
#}
{% macro rake(value, total, partition_by) -%}
    case
        when sum({{ value }}) over (partition by {{ partition_by }}) > 0
            then ({{ value }}) / sum({{ value }}) over (partition by {{ partition_by }}) * ({{ total }})
        else ({{ total }}) / count(*) over (partition by {{ partition_by }})
    end
{%- endmacro %}
