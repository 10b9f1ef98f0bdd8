{#
    The last step of a year. `rows` has a row per `locality` and sex, with the lists `aged` and
    `moved` (before and after migration), `mobility` and `arrival_shares`, and the `cohort_total`
    that both sexes must come to. What is missing is spread over the movers. No cell goes below
    zero: the others make up for it, as far as there is anyone. Gives the list `people`, and the
    `unmet_leavers` for whom nobody was left.
#}
{% macro meet_total(rows, locality) -%}
    with

    gaps as (
        select
            *,
            cohort_total - sum(list_sum(moved)) over locality as missing,
            sum(list_dot_product(aged, mobility)) over locality as movers
        from {{ rows }}
        window locality as ({{ peers(locality) }})
    ),

    -- The trace of arrivals lets an empty locality fill.
    spread as (
        select
            *,
            {{ each_age('greatest(
                moved[age] + missing * (aged[age] * mobility[age] + 1e-6 * arrival_shares[age]) / (movers + 1e-6),
                0
            )') }} as floored
        from gaps
    ),

    factors as (
        select
            *,
            greatest(cohort_total, 0) / nullif(sum(list_sum(floored)) over ({{ peers(locality) }}), 0) as factor
        from spread
    )

    select
        *,
        {{ each_age('floored[age] * coalesce(factor, 0)') }} as people,
        greatest(-cohort_total, 0) as unmet_leavers
    from factors
{%- endmacro %}
