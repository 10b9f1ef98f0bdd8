{#
    The select list of a line for data_quality; the caller adds `from` and the rest. SQL in braces
    is filled into the message, with an optional format: "{area_count} places, {share:.1f}%". A
    message with a null in it is dropped. A shared layer names the column that holds its `method`.
#}
{% macro finding(severity, message, area='area_id', method='null') -%}
    {%- set field = '\\{([^{}]+?)(:[,.][^{}]*)?\\}' -%}
    {%- set text = message.split() | join(' ') -%}
    select distinct
        {{ method }}::varchar as method,
        '{{ severity }}' as severity,
        {{ area }}::varchar as area_id,
        format(
            {{ sql_literal(modules.re.sub(field, '{\\2}', text)) }}
            {%- for value, _ in modules.re.findall(field, text) %}, {{ value }}{% endfor %}
        ) as message
{%- endmacro %}

{# The same, for a phrase of method_status: what stood in for something that a region lacks. #}
{% macro fallback(message, method='null') -%}
    {{ finding('fallback', message, 'region_id', method) }}
{%- endmacro %}

{#
    A whole query for a fallback that holds in those of a region's `localities` that meet
    `condition`.
#}
{% macro fallback_for_some(message, localities, condition) -%}
    {{ fallback(message ~ ' for {nullif(count_if(' ~ condition ~ '), 0)} of {count(*)} localities') }}
    from {{ localities }}
    group by region_id
{%- endmacro %}

{#
    The select list of a warning about the input row at source_file and source_row. The message
    names the row too, since it may be read without the columns beside it.
#}
{% macro row_warning(message, area='area_id', method='null') -%}
    {{ finding('warning', '{source_file}, row {source_row}: ' ~ message, area, method) }},
        source_file as file,
        source_row as "row"
{%- endmacro %}
