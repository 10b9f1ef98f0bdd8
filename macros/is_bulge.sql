{#
    Whether an age group stands `settings.college_bulge` times above the line between its neighbors.
    In a small town it must also stand three standard errors above chance.
#}
{% macro is_bulge(people, on_line) -%}
    {{ people }} > greatest(
        settings.college_bulge * {{ on_line }},
        {{ on_line }} + 3 * sqrt(greatest({{ people }}, 0) + {{ on_line }})
    )
{%- endmacro %}
