{# Every setting: the project's own, the shared layers', then each method's. #}
{% macro declared_settings() %}
    {% set declared = {
        'regions': {'type': 'texts', 'default': none},
        'methods': {'type': 'texts', 'default': method_names(), 'choices': method_names()},
        'as_of': {'type': 'date', 'default': none},
        'horizon_year': {'type': 'integer', 'default': none, 'min': 1800, 'max': 2200},
        'excluded_years': {'type': 'integers', 'default': [2020, 2021, 2022], 'min': 1800, 'max': 2200},
        'backtests': {'type': 'boolean', 'default': true},
        'public_scenarios': {'type': 'texts', 'default': none},
        'replace': {'type': 'boolean', 'default': false},
    } %}
    {% do declared.update(shared_settings()) %}
    {% for method in method_names() %}
        {% do declared.update(context['describe_' ~ method]().get('settings', {})) %}
    {% endfor %}
    {{ return(declared) }}
{% endmacro %}

{# The select list of the settings model. Raises one error that lists every wrong var. #}
{% macro checked_settings() -%}
    {%- set declared = declared_settings() -%}
    {%- set faults = [] -%}
    {#- A project that has installed this one has vars of its own. -#}
    {%- for name in invocation_args_dict.get('vars') or {} if name not in declared and project_name == 'cohortcast' -%}
        {%- do faults.append(name ~ ' is not a setting; expected any of ' ~ declared | sort | join(', ')) -%}
    {%- endfor -%}
    {%- for name, rule in declared.items() -%}
        {%- set value = var(name, none) -%}
        {%- set value = rule.default if value is none else value -%}
        {%- if value is not none and rule.type in ('texts', 'integers') -%}
            {%- set value = value if value is sequence and value is not string and value is not mapping else [value] -%}
        {%- endif -%}
        {%- if value is not none and not setting_is_valid(name, value, rule) -%}
            {%- do faults.append(name ~ ' is ' ~ var(name, value) ~ '; expected ' ~ setting_expectation(rule)) -%}
        {%- endif %}
    {{ sql_literal(value) }}::{{ setting_sql_type(rule) }} as "{{ name }}"{{ ',' if not loop.last }}
    {%- endfor -%}
    {%- if faults -%}
        {{ exceptions.raise_compiler_error('Wrong settings:\n' ~ faults | join('\n')) }}
    {%- endif -%}
{%- endmacro %}
