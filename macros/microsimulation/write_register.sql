{# Copies the register to Parquet, if one was asked for. #}
{% macro write_register() -%}
    {%- if method_enabled('microsimulation') and var('register_area', none) is not none -%}
        {%- set file = var('register_file', none) or declared_settings().register_file.default -%}
        copy {{ this }} to {{ sql_literal(file) }} (format parquet, compression zstd)
    {%- endif -%}
{%- endmacro %}
