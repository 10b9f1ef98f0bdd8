{#
    A list of microsimulation__population as one row per cell. The list runs through races within
    sexes within ages, and `layer` counts how often it has done so before.
#}
{% macro simulated_cells(list_column) -%}
    select
        scenario,
        region_id,
        area_id,
        year,
        (position // (len(races) * 202))::integer as layer,
        {{ simulated_traits() }},
        persons::bigint as persons
    from (
        select
            scenario, region_id, area_id, year, races,
            unnest(range(len({{ list_column }}))) as position,
            unnest({{ list_column }}) as persons
        from {{ ref('microsimulation__population') }}
    )
{%- endmacro %}

{# The age, sex and race of the cell at a `position` of such a list. #}
{% macro simulated_traits() -%}
    (position // (len(races) * 2) % 101)::integer as age,
    ['female', 'male'][position // len(races) % 2 + 1] as sex,
    races[position % len(races) + 1] as race
{%- endmacro %}
