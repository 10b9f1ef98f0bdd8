{#
    A place's weight in its layer, some `years` after its share was last known: part of its drift
    goes on, less in each decade. The query has `constants`, and the place's `share` and `drift`.
#}
{% macro place_weight(years, pace) -%}
    share * greatest(
        1 + drift * ({{ pace }}) * place_long_run_pace * (1 - pow(place_pace_persistence, greatest({{ years }}, 0) / 10)),
        0.01
    )
{%- endmacro %}

{# A place's half-width given its locality, in a query that has its base__place_drifts as `shares`. #}
{% macro place_spread(year='year') -%}
    shares.decade_spread * pow(greatest({{ year }} - year(shares.date), 0) / 10, range_horizon_power)
{%- endmacro %}
