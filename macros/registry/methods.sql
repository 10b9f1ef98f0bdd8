{% macro method_names() %}
    {{ return([
        'hamilton_perry', 'ratio_correlation', 'cohort_component', 'microsimulation', 'ensemble',
        'forecast',
    ]) }}
{% endmacro %}

{# Each method, with what its macro describe_<method> in macros/methods declares. #}
{% macro described_methods() %}
    {% set methods = {} %}
    {% for name in method_names() %}
        {% do methods.update({name: context['describe_' ~ name]()}) %}
    {% endfor %}
    {{ return(methods) }}
{% endmacro %}

{# The methods that give one kind of output, each with the models that hold it. #}
{% macro methods_giving(kind) %}
    {% set givers = {} %}
    {% for method, description in described_methods().items() if kind in description.outputs %}
        {% if kind == 'totals' and 'launch' not in description %}
            {{ exceptions.raise_compiler_error('describe_' ~ method ~ ' gives totals, so it needs a launch.') }}
        {% endif %}
        {% set models = description.outputs[kind] %}
        {% do givers.update({method: [models] if models is string else models}) %}
    {% endfor %}
    {{ return(givers) }}
{% endmacro %}

{# Whether the setting `methods` has this one, which is given as SQL. #}
{% macro method_is_listed(method) -%}
    {{ method }} in (select listed.method from {{ ref('listed_methods') }} as listed)
{%- endmacro %}
