{# People by date, sex, age, race and `keys`: the user's `rows`, or the publishers' `measure`. #}
{% macro people_by_cell(rows, measure, keys=[]) -%}
    {%- set cell = (['date'] + keys + ['sex']) | join(', ') -%}
    with

    published as (
        select
            area_id, {{ cell }}, race,
            struct_pack(age_start, age_end) as age,
            struct_pack(low := value, high := value) as population
        from {{ ref('published_figures') }}
        where measure = '{{ measure }}'
    )

    select
        region_id, area_id, level, {{ cell }}, age.age_start, age.age_end, race,
        sum({{ midpoint('population') }} * weight) as population
    from ({{ on_todays_boundaries(own_or_published(rows, 'published', ['date'])) }})
    group by all
{%- endmacro %}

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

{# One row per record. Where an area was split, a record follows its largest part. #}
{% macro vital_records(rows) -%}
    select * exclude (weight, observed_on, faults) from ({{ on_todays_boundaries(with_record_regions(rows)) }})
    qualify row_number() over (partition by source_file, source_row order by weight desc, area_id) = 1
{%- endmacro %}
