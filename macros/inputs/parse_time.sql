{% macro parse_year(column) -%}
    {{ parse_whole(column, 1790, 2300) }}
{%- endmacro %}

{# A year, or a span of years such as 2019-2023. #}
{% macro parse_years(column) -%}
    case
        when {{ parse_year(column) }} is not null
            then struct_pack(first_year := {{ parse_year(column) }}, last_year := {{ parse_year(column) }})
        when regexp_full_match({{ column }}, '\d{4} *(-|–|—|to) *\d{4}') and left({{ column }}, 4) <= right({{ column }}, 4)
            then struct_pack(first_year := left({{ column }}, 4)::integer, last_year := right({{ column }}, 4)::integer)
    end
{%- endmacro %}

{# A bare year is 1 April for a census, else 1 July. #}
{% macro parse_date(column, basis="'estimate'") -%}
    case
        when {{ parse_year(column) }} is not null
            then make_date({{ parse_year(column) }}, case when {{ basis }} = 'census' then 4 else 7 end, 1)
        when regexp_matches({{ column }}, '^(1[789]|2[0-3])\d\d-') then try_cast({{ column }} as date)
    end
{%- endmacro %}

{# The middle of a span such as 2018-2022, over which a survey was pooled. #}
{% macro middle_of_years(column) -%}
    {%- set twice = 'list_sum(try_cast(regexp_extract_all(' ~ column ~ ", '\\d{4}') as integer[])) + 1" -%}
    case when regexp_full_match({{ column }}, '(19|20)\d\d *(-|–|to) *(19|20)\d\d')
        then make_date((({{ twice }}) // 2)::integer, (1 + 6 * (({{ twice }}) % 2))::integer, 1)
    end
{%- endmacro %}
