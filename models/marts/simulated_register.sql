{{ config(post_hook="{{ write_register() }}") }}

{% if method_enabled('microsimulation') %}
    with

    cells as (
        {{ simulated_cells('register') }}
    ),

    numbered as (
        select
            *,
            sum(persons) over (order by layer, age, sex, race)::bigint as last_person
        from cells
    )

    select
        numbered.scenario,
        settings.register_run::integer as run,
        numbered.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        numbered.year,
        unnest(range(numbered.last_person - numbered.persons, numbered.last_person)) + 1 as person,
        numbered.sex,
        numbered.age,
        numbered.race,
        ['household', 'group_quarters', 'student'][numbered.layer + 1] as residence
    from numbered
    inner join {{ ref('input_areas') }} as areas using (area_id)
    cross join {{ ref('settings') }} as settings
{% else %}
    {{ empty_mart() }}
{% endif %}
