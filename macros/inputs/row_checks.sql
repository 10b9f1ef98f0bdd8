{#
    Each check gives source_file, source_row and message for the rows of a staging model that fail
    it.
#}

{% macro unreadable_values(rows) -%}
    select source_file, source_row, unnest(faults) as message from {{ rows }}
{%- endmacro %}

{% macro repeated_keys(rows, key) -%}
    select
        source_file,
        source_row,
        format(
            'repeats the {{ key | join(", ") | replace("_or_id", "") | replace(", session", "") }} of {} row {}; expected one row for each',
            first(source_file) over same_key, first(source_row) over same_key
        ) as message
    from {{ rows }}
    where faults = []
    window same_key as (partition by "{{ key | join('", "') }}" order by source_file, source_row)
    qualify row_number() over same_key > 1
{%- endmacro %}

{% macro overlapping_ages(rows, key, age) -%}
    select
        source_file,
        source_row,
        format(
            '{{ age }} {} overlaps that of row {}; expected age groups that do not overlap',
            {{ age_label(age ~ '.age_start', age ~ '.age_end') }},
            arg_max(source_row, coalesce({{ age }}.age_end, 999)) over earlier
        ) as message
    from {{ rows }}
    where faults = []
    window earlier as (
        partition by "{{ key | join('", "') }}"
        order by coalesce({{ age }}.age_start, 0), {{ age }}.age_end, source_row
        rows between unbounded preceding and 1 preceding
    )
    qualify
        coalesce({{ age }}.age_start, 0) <= max(coalesce({{ age }}.age_end, 999)) over earlier
        -- The same group twice is a repeated key.
        and {{ age }} is distinct from last({{ age }}) over earlier
{%- endmacro %}

{% macro unknown_areas(rows, column, known) -%}
    select
        source_file,
        min(source_row) as source_row,
        format(
            '{{ column }} "{}" ({} rows) is unknown; expected an id listed in areas or area_changes, or the name of one area',
            {{ column }}, count(*)
        ) as message
    from {{ rows }} as checked
    where
        {{ column }} is not null
        and not exists (select 1 from {{ known }} where {{ known }}.area_id = checked.{{ column }})
        -- Without any areas, that one fault is the whole story.
        and exists (select 1 from {{ known }})
    group by source_file, {{ column }}
{%- endmacro %}
