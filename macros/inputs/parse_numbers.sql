{# Each parser takes a column of text, and gives null for what it cannot accept. #}

{# The Census Bureau's codes for a figure that it does not give, such as -666666666. #}
{% macro missing_codes() -%}
    {% for digit in '235689' %}-{{ digit * 9 }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{# An empty cell, or one of the ways in which publishers and programs write that it is empty. #}
{% macro is_missing(column) -%}
    coalesce(regexp_full_match(
        {{ column }},
        '(?i)\(?(x|n|na|n/a|#n/a|n\.a\.|nan|null|none|\\n|[-–—]|\.+|\*+|missing|unknown|unreliable|suppressed'
        || '|not (available|applicable)|{{ missing_codes() | replace(", ", "|") }})\)?'
    ), true)
{%- endmacro %}

{% macro parse_number(column) -%}
    case when isfinite(try_cast({{ column }} as double)) and try_cast({{ column }} as double) not in ({{ missing_codes() }})
        then try_cast({{ column }} as double) end
{%- endmacro %}

{% macro parse_between(column, low, high) -%}
    case when try_cast({{ column }} as double) between {{ low }} and {{ high }}
        then try_cast({{ column }} as double) end
{%- endmacro %}

{% macro parse_whole(column, low, high) -%}
    case when try_cast({{ column }} as double) % 1 = 0
        then ({{ parse_between(column, low, high) }})::integer end
{%- endmacro %}

{% macro parse_amount(column) -%}
    {{ parse_between(column, 0, '1e10') }}
{%- endmacro %}

{% macro parse_net(column) -%}
    case when abs({{ parse_number(column) }}) <= 1e10 then {{ parse_number(column) }} end
{%- endmacro %}

{# A spreadsheet stores 1% as 0.01, which is no number of people. #}
{% macro is_fraction(column) -%}
    coalesce(abs(try_cast({{ column }} as double)) > 0 and abs(try_cast({{ column }} as double)) < 1, false)
{%- endmacro %}

{% macro parse_share(column) -%}
    {{ parse_between(column, 0, 1) }}
{%- endmacro %}

{% macro parse_pooled_years(column) -%}
    {{ parse_whole(column, 1, 10) }}
{%- endmacro %}

{# A count as the range that it lies in: one value, 0 to 9 where it is suppressed, or its bounds. #}
{% macro parse_count(column) -%}
    {%- set bound = "regexp_extract(" ~ column ~ ", '(\\d+)\\D*$', 1)::double" -%}
    case
        when lower({{ column }}) = 'suppressed' then struct_pack(low := 0e0, high := 9e0)
        when {{ parse_amount(column) }} is not null
            then struct_pack(low := {{ column }}::double, high := {{ column }}::double)
        when regexp_full_match({{ column }}, '(?i)(<|under|(less|fewer) than) ?[1-9]\d{0,2}\*?')
            then struct_pack(low := 0e0, high := {{ bound }} - 1)
        when regexp_full_match({{ column }}, '(<=|≤) ?\d{1,3}') then struct_pack(low := 0e0, high := {{ bound }})
        when regexp_full_match({{ column }}, '[01] ?(-|–|to) ?([1-9]|10)')
            then struct_pack(low := left({{ column }}, 1)::double, high := {{ bound }})
    end
{%- endmacro %}

{# One figure for a count: the middle of its range. #}
{% macro midpoint(count) -%}
    (({{ count }}.low + {{ count }}.high) / 2)
{%- endmacro %}

{# The one of several columns of codes that applies, where the others are empty or negative. #}
{% macro largest_code(columns, prefix='') -%}
    greatest({% for name in columns %}try_cast({{ prefix }}{{ name }} as integer){{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}
