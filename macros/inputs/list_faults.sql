{# What a column should hold, in the words of a message. #}
{% macro expectation(column) %}
    {% if choices(column) %}
        {{ return('one of ' ~ choices(column) | join(', ')) }}
    {% endif %}
    {% set count = 'a count of zero or more, up to ten billion' %}
    {% set events = 'a count of zero or more, suppressed, or a bound such as <10' %}
    {% set age = 'an age such as 37, 25-34 or 85+' %}
    {{ return({
        'age': age, 'mother_age': age,
        'births': events, 'deaths': events, 'exposure': count, 'population': count,
        'students': count, 'students_in_group_quarters': count,
        'households': count, 'housing_units': count,
        'coefficient': 'a number', 'value': 'a number',
        'net_migration': 'a number of people', 'international_migration': 'a number of people',
        'date': 'a date such as 2020-04-01, or a year',
        'public': 'yes or no', 'within_locality': 'yes or no',
        'qx': 'a probability from 0 to 1',
        'sex': 'female or male',
        'share': 'a share from 0 to 1',
        'year': 'a year such as 2020',
        'years': 'a whole number from 1 to 10',
    }.get(column, 'a value')) }}
{% endmacro %}

{# An empty sex or age means all of them, so there only an empty cell is empty. #}
{% macro has_value(column) -%}
    {%- set cell = 'raw."' ~ column ~ '"' -%}
    {%- if column in ('sex', 'age', 'mother_age') -%}
        coalesce(upper({{ cell }}) not in ('NA', 'N/A', 'NAN', 'NULL'), false)
    {%- else -%}
        not {{ is_missing(cell) }}
    {%- endif -%}
{%- endmacro %}

{#
    A row's faults, as a list of messages. The row has its typed columns, and their text in the
    struct `raw`. A keyword argument replaces a column's expectation.
#}
{% macro list_faults(required, optional=[]) -%}
    {%- set expectations = kwargs -%}
    list_filter([
        {%- for column in required + optional %}
        case when "{{ column }}" is null {{ 'and ' ~ has_value(column) if column in optional }}
            then '{{ column }} is ' || coalesce('"' || left(raw."{{ column }}", 40) || '"', 'empty')
                || '; expected {{ expectations.get(column) or expectation(column) }}'
        end{{ ',' if not loop.last }}
        {%- endfor %}
    ], lambda fault: fault is not null)
{%- endmacro %}
