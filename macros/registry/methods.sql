{% macro method_names() %}
    {{ return([
        'hamilton_perry', 'ratio_correlation', 'cohort_component', 'microsimulation', 'ensemble',
        'forecast',
    ]) }}
{% endmacro %}

{% macro method_enabled(method) %}
    {{ return(var('methods', none) is none or method in var('methods') | string) }}
{% endmacro %}

{# Each method that runs, with what its macro describe_<method> in macros/methods declares. #}
{% macro enabled_methods(even_if_left_out=false) %}
    {% set methods = {} %}
    {% for name in method_names() if even_if_left_out or method_enabled(name) %}
        {% do methods.update({name: context['describe_' ~ name]()}) %}
    {% endfor %}
    {{ return(methods) }}
{% endmacro %}

{# The methods that run and give one kind of output, each with the models that hold it. #}
{% macro methods_giving(kind, even_if_left_out=false) %}
    {% set givers = {} %}
    {% for method, description in enabled_methods(even_if_left_out).items() if kind in description.outputs %}
        {% set models = description.outputs[kind] %}
        {% do givers.update({method: [models] if models is string else models}) %}
    {% endfor %}
    {{ return(givers) }}
{% endmacro %}
