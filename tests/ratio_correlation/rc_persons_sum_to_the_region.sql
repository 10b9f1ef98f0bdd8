{{ config(enabled=method_enabled('ratio_correlation')) }}

{% set regions %}
    (
        select region_id, date, round(round(population, 6)) as persons
        from {{ ref('input_totals') }}
        where level = 'region'
    )
{% endset %}

{{ sum_gaps(ref('rc_estimates'), regions, ['region_id', 'date'], 'persons', false) }}
