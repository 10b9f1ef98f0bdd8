{% call publish(method='forecast') %}
with

-- A state's lists fill one row group, which one core would read. Held here, they are shared out.
lists as materialized (
    select * from {{ ref('rounded_single_ages') }}
),

localities as not materialized (
    select
        * exclude (population, persons),
        unnest(range(101))::integer as age,
        unnest(population) as population,
        unnest(persons) as persons
    from lists
)

{{ with_regions('localities', 'scenario, year, sex, age', population='double', persons='bigint') }}
{% endcall %}
