{#
    The median age, dependency ratios and growth of each `id` in some `totals`, from its five-year
    `ages`. The forecast's `ranges` have its school ages, which it knows by single years.
#}
{% macro age_indicators(id, totals, ages, ranges) -%}
    with

    age_groups as (
        select
            method,
            scenario,
            {{ id }},
            year,
            age_start,
            sum(population) as population
        from {{ ages }}
        group by all
    ),

    cumulated as (
        select
            *,
            sum(population) over (same_year order by age_start) - population as younger,
            sum(population) over same_year / 2 as half
        from age_groups
        window same_year as (partition by method, scenario, {{ id }}, year)
    ),

    structure as (
        select
            method,
            scenario,
            {{ id }},
            year,
            arg_min(age_start + 5 * (half - younger) / population, age_start)
            filter (where population > 0 and younger + population >= half) as median_age,
            sum(population) filter (where age_start < 15) as young,
            nullif(sum(population) filter (where age_start between 15 and 60), 0) as working,
            sum(population) filter (where age_start >= 65) as old,
            -- Ages 15 to 17 are three fifths of their group.
            sum(population * if(age_start = 15, 0.6, 1))
            filter (where age_start between 5 and 15) as school_age
        from cumulated
        group by all
    ),

    growth as (
        select
            *,
            pow(
                population / nullif(lag(population) over in_order, 0),
                1 / (year - lag(year) over in_order)
            ) - 1 as annual_growth_rate
        from {{ totals }}
        window in_order as (partition by method, scenario, {{ id }} order by year)
    )

    select
        growth.* exclude (annual_growth_rate),
        structure.median_age,
        100 * structure.young / structure.working as youth_dependency_ratio,
        100 * structure.old / structure.working as old_age_dependency_ratio,
        100 * (structure.young + structure.old) / structure.working as total_dependency_ratio,
        100 * growth.annual_growth_rate as annual_growth_rate,
        coalesce(single_ages.population, structure.school_age) as school_age_population,
        structure.old as population_65_plus
    from growth
    left join structure using (method, scenario, {{ id }}, year)
    left join (
        select 'forecast' as method, * from {{ ranges }} where measure = 'age_5_17'
    ) as single_ages using (method, scenario, {{ id }}, year)
{%- endmacro %}
