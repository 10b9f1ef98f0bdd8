{#
    The 80% and 95% bounds around `population`, from their half-widths in logs. The cap, a factor of
    twenty, is reached only by areas of a few people.
#}
{% macro interval_bounds(spread_80, spread_95) -%}
    {%- for coverage, spread in [(80, spread_80), (95, spread_95)] %}
    least(greatest((population + 1) / exp(least({{ spread }}, 3)) - 1, 0), population) as lower_{{ coverage }},
    greatest((population + 1) * exp(least({{ spread }}, 3)) - 1, population) as upper_{{ coverage }}{{ ',' if loop.first }}
    {%- endfor %}
{%- endmacro %}

{#
    The interval score of the 80% bounds, in logs times 100: their width, plus ten times any miss.
    Lower is better, and neither narrow nor wide bounds can win it.
#}
{% macro interval_score(actual) -%}
    100 * (
        ln((upper_80 + 1) / (lower_80 + 1))
        + 10 * (ln(greatest(({{ actual }} + 1) / (upper_80 + 1), 1)) + ln(greatest((lower_80 + 1) / ({{ actual }} + 1), 1)))
    )
{%- endmacro %}

{# The `rows` of a total's bounds, widened so that a falling projection never narrows its range. #}
{% macro never_narrower(rows, series) -%}
    select
        * replace (
            greatest(lower_80 + max(upper_80 - lower_80) over so_far, population) as upper_80,
            greatest(
                lower_95 + max(upper_95 - lower_95) over so_far,
                lower_80 + max(upper_80 - lower_80) over so_far,
                population
            ) as upper_95
        )
    from {{ rows }}
    window so_far as (partition by {{ series }} order by year)
{%- endmacro %}

{# For a mart: a row for each coverage. #}
{% macro each_coverage() -%}
    unnest([0.8, 0.95])::double as coverage,
    unnest([lower_80, lower_95]) as lower_bound,
    unnest([upper_80, upper_95]) as upper_bound
{%- endmacro %}

{# No backtest has gone further than this from its launch. #}
{% macro is_scored(series) -%}
    year - min(year) over (partition by {{ series }}) <= 30 as is_scored
{%- endmacro %}
