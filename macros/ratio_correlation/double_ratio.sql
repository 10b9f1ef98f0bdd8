{#
    A locality's share of its region over the same share in the base year; null unless `is_usable`.
    Both shares are of the usable localities, so that a gap in one does not move all the others.
#}
{% macro double_ratio(value, base_value, is_usable, window) -%}
    case when {{ is_usable }} then
        ({{ value }} / sum({{ value }}) filter (where {{ is_usable }}) over {{ window }})
        / ({{ base_value }} / sum({{ base_value }}) filter (where {{ is_usable }}) over {{ window }})
    end
{%- endmacro %}
