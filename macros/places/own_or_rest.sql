{#
    A place's `own` count, or else its part of what the other places leave of the `whole`. The query
    has the places as `start`, and the window `layer`.
#}
{% macro own_or_rest(own, whole) -%}
    coalesce({{ own }}, start.people * greatest(
        ({{ whole }} - coalesce(sum({{ own }}) over layer, 0))
        / nullif(sum(start.people) filter (where {{ own }} is null) over layer, 0),
        0.25 * ({{ whole }}) / nullif(sum(start.people) over layer, 0)
    ), 0)
{%- endmacro %}
