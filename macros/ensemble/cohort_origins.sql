{#
    Which cells each cell of sex and age comes from: its cohort ten years earlier or, for children
    under 10, the women of their mothers' ages on the same day.
#}
{% macro cohort_origins() -%}
    select
        sexes.sex,
        groups.age_start,
        if(groups.age_start < 10, 'female', sexes.sex) as origin_sex,
        origins.age_start as origin_age
    from (values ('female'), ('male')) as sexes (sex)
    cross join {{ ref('age_groups') }} as groups
    inner join {{ ref('age_groups') }} as origins on if(
        groups.age_start < 10,
        origins.age_start - groups.age_start between 15 and 40,
        least(origins.age_start + 10, 85) = groups.age_start
    )
{%- endmacro %}

{# The cumulative hazard of a Gompertz-Makeham law with a life expectancy near 78 years. #}
{% macro standard_hazard(sex, age) -%}
    (if({{ sex }} = 'male', 1.25, 0.8) * (0.0005 * ({{ age }}) + 0.00004 / 0.09 * exp(0.09 * ({{ age }}))))
{%- endmacro %}
