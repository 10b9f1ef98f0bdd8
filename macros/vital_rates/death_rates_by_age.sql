{# Unfolds lists of death rates into rows: scenario, region_id, area_id, year, sex, age, rate. #}
{% macro death_rates_by_age(lists) -%}
    select
        lists.scenario,
        lists.region_id,
        lists.area_id,
        lists.year,
        sexes.sex,
        unnest(range(101))::integer as age,
        unnest(if(sexes.sex = 'male', lists.male_death_rates, lists.female_death_rates)) as rate
    from {{ lists }} as lists
    cross join (values ('female'), ('male')) as sexes (sex)
{%- endmacro %}
