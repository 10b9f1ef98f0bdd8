-- Each step's births, deaths and net migration, between the totals at its two ends.
{{ step_components(
    '(select *, 0 as adjustment from ' ~ ref('cohort_component__steps') ~ ')',
    ref('cohort_component__totals')
) }}
