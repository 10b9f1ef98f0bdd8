{#
    One row for each method that is built, with what its describe_ macro says under `launch`.

    needs, needs_for_ages: names in `lacks` of the model launch_methods.
    starts_from: the last `census`, the latest `estimate`, or the last year of `components`.
    span, longest_span: years to the horizon by default, and at most.
    step, first_step, age_step: years between totals, to the first after the launch, and between ages.
    measures: those of `overrides` that it follows. With none, it has only the baseline.
#}
{% macro declared_launches() -%}
    {%- set columns = {
        'needs': ('varchar[]', []), 'needs_for_ages': ('varchar[]', []),
        'starts_from': ('varchar', 'census'), 'span': ('integer', 30), 'longest_span': ('integer', 400),
        'step': ('integer', 1), 'first_step': ('integer', 1), 'age_step': ('integer', 1),
        'has_backtests': ('boolean', true), 'meets_controls': ('boolean', false),
        'rakes_to_region': ('boolean', false), 'measures': ('varchar[]', []),
    } -%}
    {%- for part in registered_parts() if part.launch %}
    {{ 'union all' if not loop.first }}
    select {{ sql_literal(part.method) }} as method, {{ part.enabled }} as is_published
    {%- for name, (type, default) in columns.items() -%}
        , {{ sql_literal(part.launch.get(name, default)) }}::{{ type }} as {{ name }}
    {%- endfor %}
    where {{ part.enabled }}
    {%- endfor %}
{%- endmacro %}
