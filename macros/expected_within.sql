{# The expected value of a Poisson count with this mean, given that it lies from `low` to `high`. #}
{% macro expected_within(mean, low, high) -%}
    {%- set excess = 'greatest(' ~ mean ~ ' - ' ~ low ~ ', 0.000001)' -%}
    {%- set widest = 'round(' ~ high ~ ' - ' ~ low ~ ')::integer' -%}
    {#- Odds against the likeliest count cannot overflow. -#}
    {%- set likeliest = 'least(' ~ excess ~ ', ' ~ widest ~ ')' -%}
    ({{ low }} + (
        select weighted_avg(
            counts.n,
            exp((counts.n - {{ likeliest }}) * ln({{ excess }}) - lgamma(counts.n + 1) + lgamma({{ likeliest }} + 1))
        )
        from generate_series(0, {{ widest }}) as counts (n)
    ))
{%- endmacro %}

{#
    Adds to `rows` the `count` of events, which lies from `low` to `high`. A suppressed one has the mean
    `expected`, at the level of the partition's published counts, or else at the `usual` level.
#}
{% macro with_suppressed_counts(rows, low, high, partition_by, usual) -%}
    {%- set published = 'filter (where ' ~ low ~ ' = ' ~ high ~ ') over (partition by ' ~ partition_by ~ ')' -%}
    select *, {{ expected_within('likely', low, high) }} as count
    from (
        select *, expected * coalesce(sum({{ low }}) {{ published }} / sum(expected) {{ published }}, {{ usual }}) as likely
        from {{ rows }}
    )
{%- endmacro %}
