{# The end of the message of a gate that keeps a warehouse's figures. #}
{% macro how_to_replace() -%}
    To replace it all the same, add --replace, or for dbt the var replace: true.
{%- endmacro %}
