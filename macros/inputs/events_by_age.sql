{# Births or deaths by years and `age`. A suppressed count is null, between its _min and _max. #}
{% macro events_by_age(events, age, by_sex=false) -%}
    with

    published as (
        select
            area_id, sex, exposure,
            struct_pack(first_year, last_year := year(date)::integer) as year,
            struct_pack(age_start, age_end) as {{ age }},
            struct_pack(low := value, high := highest) as {{ events }}
        from {{ ref('published_figures') }}
        where measure = '{{ events }}'
    )

    select
        region_id, area_id, level, year.first_year, year.last_year, {{ 'sex,' if by_sex }} {{ age }}.*,
        if(bool_and({{ events }}.low = {{ events }}.high), sum({{ events }}.low * weight), null) as {{ events }},
        sum({{ events }}.low * weight) as {{ events }}_min,
        sum({{ events }}.high * weight) as {{ events }}_max,
        {{ sum_if_complete('exposure') }} as exposure,
        observed_on
    from ({{ on_todays_boundaries(
        own_or_published(ref('stg_' ~ events), 'published', spans_years=true), 'make_date(year.last_year, 12, 31)'
    ) }})
    where {{ events }} is not null
    group by all
{%- endmacro %}
