{{ config(enabled=method_enabled('ratio_correlation')) }}

{% set controls %}
    (
        select distinct region_id, year, household_control as household_population
        from {{ ref('rc_households') }}
    )
{% endset %}

{{ sum_gaps(ref('rc_estimates'), controls, ['region_id', 'year'], 'household_population', false) }}
