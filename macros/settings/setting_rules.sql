{% macro setting_sql_type(rule) %}
    {{ return({
        'number': 'double', 'integer': 'bigint', 'boolean': 'boolean', 'date': 'date',
        'text': 'varchar', 'choice': 'varchar', 'texts': 'varchar[]', 'integers': 'integer[]',
    }[rule.type]) }}
{% endmacro %}

{% macro setting_expectation(rule) %}
    {% set kind = {
        'number': 'a number', 'integer': 'a whole number', 'boolean': 'true or false',
        'date': 'a date such as 2020-04-01', 'text': 'text', 'choice': 'one',
        'texts': 'a list of one or more' if 'choices' in rule else 'a list of names or ids',
        'integers': 'a list of whole numbers',
    }[rule.type] %}
    {{ return(
        kind
        ~ (' of ' ~ rule.choices | join(', ') if 'choices' in rule else '')
        ~ (' from ' ~ rule['min'] if 'min' in rule else '')
        ~ (' up to ' ~ rule['max'] if 'max' in rule else '')
    ) }}
{% endmacro %}

{% macro setting_is_valid(name, value, rule) %}
    {% if name in ('regions', 'methods') and not value %}
        {{ return(false) }}
    {% endif %}
    {% for item in (value if rule.type in ('texts', 'integers') else [value]) %}
        {% if not setting_item_is_valid(item, rule) %}
            {{ return(false) }}
        {% endif %}
    {% endfor %}
    {{ return(true) }}
{% endmacro %}

{% macro setting_item_is_valid(item, rule) %}
    {% if 'choices' in rule %}
        {{ return(item in rule.choices) }}
    {% elif rule.type == 'boolean' %}
        {{ return(item is boolean) }}
    {% elif rule.type == 'date' %}
        {{ return(is_calendar_date(item | string)) }}
    {% elif rule.type in ('text', 'texts') %}
        {{ return(item is string or item is integer) }}
    {% endif %}
    {{ return(
        (item is integer or (item is float and rule.type == 'number'))
        and rule.get('min', -9e18) <= item <= rule.get('max', 9e18)
    ) }}
{% endmacro %}

{% macro is_calendar_date(text) %}
    {% set parts = modules.re.fullmatch('([12]\\d{3})-(0[1-9]|1[0-2])-(\\d\\d)', text) %}
    {% if not parts %}
        {{ return(false) }}
    {% endif %}
    {% set first = modules.datetime.date(parts[1] | int, parts[2] | int, 1) %}
    {{ return((first + modules.datetime.timedelta(days=parts[3] | int - 1)).month == first.month) }}
{% endmacro %}

{# A value as a quoted literal, so that no setting ever becomes SQL. #}
{% macro sql_literal(value) -%}
    {%- if value is none -%}
        null
    {%- elif value is sequence and value is not string -%}
        [{% for item in value %}{{ sql_literal(item) }}{{ ', ' if not loop.last }}{% endfor %}]
    {%- else -%}
        '{{ value | string | replace("'", "''") }}'
    {%- endif -%}
{%- endmacro %}
