{% macro choices(column) %}
    {{ return({
        'basis': ['census', 'estimate'],
        'level': ['region', 'locality', 'place'],
        'treatment': ['group_quarters', 'smooth', 'none'],
        'measure': [
            'tfr', 'life_expectancy', 'fertility_percentile', 'mortality_percentile',
            'net_migration', 'migration_scale', 'migration_model', 'immigration_scale',
        ],
    }.get(column)) }}
{% endmacro %}

{% macro parse_choice(column) -%}
    {%- set label = "translate(lower(" ~ column ~ "), ' -', '__')" -%}
    case when {{ label }} in ('{{ choices(column) | join("', '") }}') then {{ label }} end
{%- endmacro %}

{% macro parse_basis(column) -%}
    {{ parse_choice(column) }}
{%- endmacro %}

{% macro parse_sex(column) -%}
    case
        when lower({{ column }}) in ('f', 'female', 'females', 'fem', 'w', 'woman', 'women') then 'female'
        when lower({{ column }}) in ('m', 'male', 'males', 'man', 'men') then 'male'
    end
{%- endmacro %}

{% macro parse_yes_or_no(column) -%}
    case
        when lower({{ column }}) in ('yes', 'y', 'true', '1') then true
        when lower({{ column }}) in ('no', 'n', 'false', '0') then false
    end
{%- endmacro %}

{% macro parse_single_age(column) -%}
    {{ parse_whole("rtrim(" ~ column ~ ", '+')", 0, 125) }}
{%- endmacro %}

{# An age label as its first and last age. The last is null for an open group. #}
{% macro parse_age(column) -%}
    {%- set label = "regexp_replace(lower(" ~ column ~ "), 'householders?|years?|yrs?|ages?d?|old|of|\\s', '', 'g')" -%}
    {%- set low = "try_cast(regexp_extract(" ~ column ~ ", '\\d+') as integer)" -%}
    {%- set high = "try_cast(regexp_extract(" ~ column ~ ", '\\d+\\D+(\\d+)', 1) as integer)" -%}
    case
        when {{ low }} > 125 then null
        when regexp_full_match({{ label }}, '\d+(-|–|—|−|_|to|and|through|thru)\d+') and {{ low }} <= {{ high }}
            then struct_pack(age_start := {{ low }}, age_end := {{ high }})
        when regexp_full_match({{ label }}, '\d+(\.0+)?')
            then struct_pack(age_start := {{ low }}, age_end := {{ low }})
        when regexp_full_match({{ label }}, '\d+(\+|plus|(and|or|&)(over|er|more|up|above))|(>=|≥)\d+')
            then struct_pack(age_start := {{ low }}, age_end := null::integer)
        when regexp_full_match({{ label }}, '(under|<|lessthan)[1-9]\d*')
            then struct_pack(age_start := 0, age_end := {{ low }} - 1)
    end
{%- endmacro %}

{# An override's value, as text, where it suits its measure. Only a scale may be in percent. #}
{% macro parse_override(measure, value) -%}
    {%- set scale = "replace(" ~ value ~ ", '%', 'e-2')" -%}
    case
        when {{ measure }} = 'migration_model'
            then case when lower({{ value }}) in ('mean', 'naive', 'drift', 'reversion') then lower({{ value }}) end
        when {{ measure }} = 'net_migration' and {{ is_fraction(value) }} then null
        {%- for name, (low, high) in override_ranges().items() %}
            {%- set number = scale if name.endswith('_scale') else value %}
        when {{ measure }} = '{{ name }}' then ({{ parse_between(number, low, high) }})::varchar
        {%- endfor %}
        when {{ measure }} is null then {{ value }}
    end
{%- endmacro %}

{# What each measure's value should be. It breaks out of the message's quotation marks. #}
{% macro override_expectation() %}
    {% set ranges = [] %}
    {% for name, (low, high) in override_ranges().items() %}
        {% set unit = 'people a year, and no rate: ' if name == 'net_migration' else '' %}
        {% do ranges.append("when '%s' then '%sa number from %s to %s for %s'" | format(name, unit, low, high, name)) %}
    {% endfor %}
    {{ return(
        "' || case measure " ~ ranges | join(' ')
        ~ " when 'migration_model' then 'one of mean, naive, drift, reversion' else 'a number' end || '"
    ) }}
{% endmacro %}

{# K or 1 to 12. Pre-kindergarten, ungraded and adult classes keep their label, and are not used. #}
{% macro parse_grade(column) -%}
    {%- set label = "regexp_replace(lower(" ~ column ~ "), 'grades?|^gr?|(half|full|part|all).?day|[\\s_.-]', '', 'g')" -%}
    case
        when regexp_full_match({{ label }}, 'kg?|kn|kinder(garten)?|00?') then 'K'
        when regexp_full_match({{ label }}, '(0?[1-9]|1[012])(st|nd|rd|th)?') and {{ column }} not like '-%'
            then regexp_extract({{ label }}, '[1-9]\d?')
        when regexp_full_match({{ label }}, '(pk|pre|tk|transitional|early|un|ug|adult|post|pg|13).*') or {{ column }} = '-1'
            then 'other: ' || lower({{ column }})
        else list_position([
            'first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth',
            'tenth', 'eleventh', 'twelfth'
        ], {{ label }})::varchar
    end
{%- endmacro %}

{# A district's name or id, as it is compared: in any case, and without leading zeros. #}
{% macro district_label(column) -%}
    regexp_replace(lower({{ column }}), '^0+(.)', '\1')
{%- endmacro %}

{# A steering row's range of ages, as far as the forecast's go. Both ends are null for all ages. #}
{% macro steered_ages(age) -%}
    if({{ age }} is null, null, least({{ age }}.age_start, 100)) as first_age,
    if({{ age }} is null, null, least({{ age }}.age_end, 100)) as last_age
{%- endmacro %}
