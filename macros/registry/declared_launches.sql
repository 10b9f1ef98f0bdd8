{#
    One row for each method that projects, with what its describe_ macro says under `launch`.

    needs, needs_for_ages: names in `lacks` of the model launch_methods.
    starts_from: the last `census`, the latest `estimate`, or the last year of `components`.
    span, longest_span: years to the horizon by default, and at most.
    step, first_step, age_step: years between totals, to the first after the launch, and between ages.
    backtests_from: earlier `censuses`, and mid-decade `estimates`.
    measures: those of `overrides` that it follows. With none, it has only the baseline.
    follows_plans: whether it takes `planned_changes`, and overrides by age.
#}
{% macro declared_launches() -%}
    {%- set columns = {
        'needs': ('varchar[]', []), 'needs_for_ages': ('varchar[]', []),
        'starts_from': ('varchar', 'census'), 'span': ('integer', 30), 'longest_span': ('integer', 400),
        'step': ('integer', 1), 'first_step': ('integer', 1), 'age_step': ('integer', 1),
        'backtests_from': ('varchar[]', ['censuses']), 'meets_controls': ('boolean', false),
        'rakes_to_region': ('boolean', false), 'measures': ('varchar[]', []),
        'follows_plans': ('boolean', false),
    } -%}
    {%- for method, description in described_methods().items() if 'launch' in description %}
    {{ 'union all' if not loop.first }}
    select {{ sql_literal(method) }} as method, {{ sql_literal(description.get('follows')) }}::varchar as follows,
        {{ 'ages' in description.outputs }} as gives_ages
        {%- for name, (type, default) in columns.items() -%}
        , {{ sql_literal(description.launch.get(name, default)) }}::{{ type }} as {{ name }}
        {%- endfor %}
    {%- endfor %}
{%- endmacro %}
