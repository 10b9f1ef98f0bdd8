{#
    The groups, ten years younger, that an age group comes from; for the two groups born in the
    decade, the adults that they are measured against. For the window of a locality's ages in order.
#}
{% macro origin_cohort(population, ages) -%}
    case
        when age_start = 85
            then sum({{ population }}) filter (where age_start >= 75) over ({{ ages }})
        else lag({{ population }}, 2) over ({{ ages }} order by age_start)
    end
{%- endmacro %}

{% macro parents(population, ages) -%}
    case age_start
        when 0 then sum({{ population }}) filter (where age_start between 15 and 40) over ({{ ages }})
        when 5 then sum({{ population }}) filter (where age_start between 20 and 45) over ({{ ages }})
    end
{%- endmacro %}

{#
    Ten years of cohort change, then the children of the adults so projected.

    rows: a locality's eighteen groups with population, ratio, region_share and `total`, the target.
    Adds `projected`.
#}
{% macro advance_cohorts(rows) -%}
    {%- set locality = 'partition by launch_id, area_id' -%}
    select
        *,
        -- A locality that was empty takes its region's age structure.
        if(sum(advanced) over ({{ locality }}) > 0, advanced, region_share * total) as projected
    from (
        select *, coalesce(survivors, ratio * {{ parents('survivors', locality) }}) as advanced
        from (select *, ratio * {{ origin_cohort('population', locality) }} as survivors from {{ rows }})
    )
{%- endmacro %}
