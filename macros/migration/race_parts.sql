{# The single races that a category's name mentions, in a fixed order: white_black has two. #}
{% macro race_parts(name) -%}
    {%- set words = "regexp_replace(" ~ name ~ ", '[^a-z]+', ' ', 'g')" -%}
    list_filter([
        {%- for part, pattern in {
            'white': 'white',
            'black': 'black|african',
            'aian': 'aian|american indian|native american|alaska',
            'asian': 'asian|api|aapi',
            'nhpi': 'nhpi|nhopi|api|aapi|pacific|hawaiian',
        }.items() %}
        if(regexp_matches({{ words }}, '\b({{ pattern }})\b'), '{{ part }}', null){{ ',' if not loop.last }}
        {%- endfor %}
    ], lambda part: part is not null)
{%- endmacro %}

{% macro names_hispanic(name) -%}
    (regexp_matches({{ name }}, 'hispanic|latin') and not regexp_matches({{ name }}, 'no[nt][^a-z]*(hispanic|latin)'))
{%- endmacro %}

{% macro names_multiracial(name) -%}
    regexp_matches({{ name }}, 'multi|mixed|(two|2)[^a-z]*(or[^a-z]*more|races)')
{%- endmacro %}
