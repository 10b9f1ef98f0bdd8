{#
    The share of each five-year age group that is alive five years on, from life tables that close
    at 85. age_start is -5 for those born on the way, and 80 for everyone aged 80 and over.
#}
{% macro survival_ratios(life_tables, keys) -%}
    {%- set table = (keys + ['sex']) | join(', ') -%}
    with

    stationary as (
        select {{ table }}, age_start // 5 * 5 as age_start, sum(person_years) as people
        from {{ life_tables }}
        group by all
        union all
        select {{ table }}, -5, 5 * lx
        from {{ life_tables }}
        where age_start = 0
    )

    select
        {{ table }},
        age_start,
        -- No deaths in a few years of data does not make a group immortal.
        least(
            lead(people) over by_age / (people + if(age_start = 80, lead(people) over by_age, 0)),
            0.999999
        ) as survival
    from stationary
    window by_age as (partition by {{ table }} order by age_start)
    qualify lead(people) over by_age is not null
{%- endmacro %}
