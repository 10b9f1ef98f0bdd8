-- One row per unreadable value, repeated key, overlapping age group and unknown area.
{% set age_columns = {
    'population_by_age': 'age', 'births': 'mother_age', 'deaths': 'age',
    'group_quarters': 'age', 'race_controls': 'age', 'households': 'age',
} %}
with

known_areas as (
    select area_id from {{ ref('listed_areas') }}
    union distinct
    select old_area_id from {{ ref('stg_area_changes') }}
),

faults as (
    {% for table, key in table_keys().items() %}
        {% set rows = ref('stg_' ~ table) %}
        {{ 'union all' if not loop.first }}
        {{ unreadable_values(rows) }}
        {% if key %}
            union all
            {{ repeated_keys(rows, key) }}
        {% endif %}
        {% if table in age_columns %}
            union all
            {{ overlapping_ages(rows, key[:-1], age_columns[table]) }}
        {% endif %}
        {# A group may reach areas that the dataset does not have. #}
        {% if table not in ('areas', 'area_groups') and ('area_id' in key or not key) %}
            union all
            {{ unknown_areas(rows, 'area_id', 'known_areas') }}
        {% endif %}
    {% endfor %}
    union all
    {{ unknown_areas(ref('stg_area_changes'), 'new_area_id', 'known_areas') }}
    union all
    {{ unknown_areas(ref('stg_adjacency'), 'neighbor_id', 'known_areas') }}
)

select
    source_file,
    source_row,
    message
from faults
