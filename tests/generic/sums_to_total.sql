{# The model's rows add up to those of `totals`, key by key. #}
{% test sums_to_total(model, totals, key, value='population', every_total_has_parts=true) %}
{{ sum_gaps(model, totals, key, value, every_total_has_parts) }}
{% endtest %}
