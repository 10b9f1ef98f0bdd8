{#
    Adds each region's rows to localities' rates (scenario, region_id, area_id, year, sex, age, rate).
    A locality weighs by its people at risk at the launch, the same at every age from `youngest` to
    `oldest`, so that a region whose localities all meet a target meets it too.
#}
{% macro with_region_rates(localities, youngest, oldest) -%}
    with

    weights as (
        select
            area_id,
            sex,
            sum(population) as population
        from {{ ref('vr_population_at_risk') }}
        where age between {{ youngest }} and {{ oldest }}
        group by all
    )

    select * from {{ localities }}
    union all by name
    select
        scenario,
        region_id,
        region_id as area_id,
        year,
        sex,
        age,
        coalesce(sum(rate * population) / nullif(sum(population), 0), avg(rate)) as rate
    from {{ localities }}
    left join weights using (area_id, sex)
    group by all
{%- endmacro %}
