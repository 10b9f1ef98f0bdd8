-- Every mart waits for this model, and it waits for every method and all their tests.
-- depends_on: {{ ref('rounded_ages') }}
-- depends_on: {{ ref('launch_controls') }}
-- depends_on: {{ ref('input_findings') }}
-- depends_on: {{ ref('launch_findings') }}
{{ wait_for_outputs() }}
select true as is_open
