{#
    The groups, ten years younger, that an age group comes from; for the two groups born in the
    decade, the adults that they are measured against: women, unless the sexes are taken together.
    `locality` is the keys of one locality's cells of sex and age.
#}
{% macro origin_cohort(population, locality) -%}
    case
        when age_start = 85
            then sum({{ population }}) filter (where age_start >= 75) over (partition by {{ locality }}, sex)
        else lag({{ population }}, 2) over (partition by {{ locality }}, sex order by age_start)
    end
{%- endmacro %}

{% macro parents(population, locality) -%}
    case age_start
    {%- for age in (0, 5) %}
        when {{ age }} then sum({{ population }})
            filter (where sex != 'male' and age_start between {{ age + 15 }} and {{ age + 40 }})
            over (partition by {{ locality }})
    {%- endfor %}
    end
{%- endmacro %}

{#
    Ten years of cohort change, then the children of the adults so projected. Adds `advanced` to
    `rows`, a locality's cells with their population, their ratio and any `gain` in people.
#}
{% macro advance_by_ratios(rows, gain=0, locality='launch_id, area_id') -%}
    select *, coalesce(survivors, ratio * {{ parents('survivors', locality) }}) as advanced
    from (
        select *, ratio * {{ origin_cohort('population', locality) }} + {{ gain }} as survivors
        from {{ rows }}
    )
{%- endmacro %}
