{% macro method_names() %}
    {{ return([
        'hamilton_perry', 'ratio_correlation', 'cohort_component', 'microsimulation', 'ensemble',
    ]) }}
{% endmacro %}

{% macro method_enabled(method) %}
    {{ return(var('methods', none) is none or method in var('methods') | string) }}
{% endmacro %}

{#
    The parts of the project that give outputs or take settings, each described by the macro
    describe_<part> in macros/methods. A part runs with its method, or always if it has none.
#}
{% macro registered_parts() %}
    {% set methods = {'vital_rates': 'microsimulation', 'migration': 'microsimulation', 'backtests': none} %}
    {% set parts = [] %}
    {% for name in method_names() + methods.keys() | list %}
        {% set method = methods.get(name, name) %}
        {% set description = context['describe_' ~ name]() %}
        {% do parts.append({
            'method': method,
            'enabled': method is none or method_enabled(method),
            'launch': description.get('launch'),
            'outputs': description.get('outputs', {}),
            'settings': description.get('settings', {}),
        }) %}
    {% endfor %}
    {{ return(parts) }}
{% endmacro %}
