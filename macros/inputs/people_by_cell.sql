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
