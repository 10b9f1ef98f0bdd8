{# Whether a region is among those to build. YAML reads 06 as the number 6. #}
{% macro is_chosen(region_id) -%}
    (
        not exists (select 1 from {{ ref('chosen_regions') }})
        or ltrim({{ region_id }}, '0') in (select ltrim(chosen.region_id, '0') from {{ ref('chosen_regions') }} as chosen)
    )
{%- endmacro %}

{# Whether a state's rows can matter. The user's own regions may take counties from any state. #}
{% macro is_wanted(state) -%}
    ({{ is_chosen(state) }} or exists (select 1 from {{ ref('stg_areas') }}))
{%- endmacro %}

{# Whether the user's tables have an area. Only for those are a block group's ages read. #}
{% macro is_listed(area_id) -%}
    {{ area_id }} in (
        select own.area_id from {{ ref('stg_areas') }} as own where own.area_id is not null
        union all
        select own.old_area_id from {{ ref('stg_area_changes') }} as own where own.old_area_id is not null
    )
{%- endmacro %}

{# A FIPS code with the leading zeros that a spreadsheet drops. #}
{% macro fips(code, digits) -%}
    printf('%0{{ digits }}d', try_cast({{ code }} as bigint))
{%- endmacro %}

{# The state of a row of estimates. Puerto Rico's files give neither its code nor its name. #}
{% macro state_code() -%}
    if(municipio is null, {{ fips('state', 2) }}, '72')
{%- endmacro %}

{% macro state_name() -%}
    if(municipio is null, stname, 'Puerto Rico')
{%- endmacro %}

{# People put the state's code in front of the county's, to join on it. #}
{% macro county_code() -%}
    right({{ fips('county', 3) }}, 3)
{%- endmacro %}

{% macro county_fault() -%}
    case when try_cast(county as bigint) // 1000 not in (0, try_cast({{ state_code() }} as bigint))
        then format('COUNTY is "{}"; expected a code of three digits, or of five within STATE', county) end
{%- endmacro %}

{# A state's or a county's code, where only its length tells which. #}
{% macro state_or_county(code) -%}
    case when length({{ code }}) <= 2 then {{ fips(code, 2) }} else {{ fips(code, 5) }} end
{%- endmacro %}

{# What is wrong with a publisher's cell that gave no value, unless it is marked as missing. #}
{% macro cell_fault(value, text, heading) -%}
    case when ({{ value }}) is null and not {{ is_missing(text) }}
        then format('{} is "{}"; expected a number', {{ heading }}, left({{ text }}, 40)) end
{%- endmacro %}

{# Whether a heading of the estimates program holds a census count, a base or an estimate. #}
{% macro standing(heading) -%}
    case when {{ heading }} like '%census%' then 'count' when {{ heading }} like '%base%' then 'base' else 'estimate' end
{%- endmacro %}

{#
    The user's rows, and the publishers' rows for each area and `key` that the user's lack. A row of
    the user's for a merged area stands for its parts too.
#}
{% macro own_or_published(own, published, key=[], spans_years=false) -%}
    (select * from {{ own }}
    union all by name
    select * from {{ published }} as published
    {%- set columns = (['year'] if spans_years else key) | join(', ') %}
    anti join (
        select unnest([own.area_id, changes.old_area_id]) as area_id, own.* exclude (area_id)
        from (select distinct area_id, {{ columns or 'true' }} from {{ own }}) as own
        left join {{ ref('input_area_changes') }} as changes on own.area_id = changes.new_area_id and changes.share = 1
    ) as covered
        on published.area_id = covered.area_id
        {%- for column in key %} and published.{{ column }} = covered.{{ column }}{% endfor %}
        {%- if spans_years %}
        and covered.year.first_year <= published.year.last_year and published.year.first_year <= covered.year.last_year
        {%- endif %})
{%- endmacro %}

{#
    Whether the user's table of areas is a whole geography, and not just additions to the
    publishers'.
#}
{% macro lists_own_areas() -%}
    (select count(distinct own.level) = 2 from {{ ref('stg_areas') }} as own where own.level != 'place')
{%- endmacro %}

{# Whether a county's code is that of one of Connecticut's planning regions. #}
{% macro is_planning_region(county_id) -%}
    {{ county_id }} between '09110' and '09190'
{%- endmacro %}
