-- Every mart waits for this model, and it waits for every method and all their tests.
-- depends_on: {{ ref('rounded_ages') }}, {{ ref('backtest_scores') }}, {{ ref('method_reports') }}
-- depends_on: {{ ref('method_age_intervals') }}, {{ ref('groups__ages') }}
-- depends_on: {{ ref('schools__totals') }}, {{ ref('loss_gate') }}, {{ ref('indicators') }}
-- depends_on: {{ ref('place_intervals') }}, {{ ref('places__households') }}
-- depends_on: {{ ref('places__backtests') }}, {{ ref('ranges__groups') }}
-- depends_on: {{ ref('households__ages') }}, {{ ref('schools__scenarios') }}
{%- for description in described_methods().values() %}
    {%- for name in description.outputs.values() if name is string %}
    -- depends_on: {{ ref(name) }}
    {%- endfor %}
{%- endfor %}
select true as is_open
