{# Whether the gates that keep a warehouse's figures were told to let this build pass. #}
{% macro may_replace() -%}
    (select items[1]::boolean from {{ ref('setting_values') }} where name = 'replace')
{%- endmacro %}

{# The end of the message of such a gate. #}
{% macro how_to_replace() -%}
    To replace it all the same, add --replace, or for dbt the var replace: true.
{%- endmacro %}
