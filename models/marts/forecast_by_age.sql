{% call publish(method='forecast') %}
with

localities as not materialized (
    select
        * exclude (population, persons),
        unnest(range(101))::integer as age,
        unnest(population) as population,
        unnest(persons) as persons
    from {{ ref('rounded_single_ages') }}
)

{{ with_regions('localities', 'scenario, year, sex, age', population='double', persons='bigint') }}
{% endcall %}
