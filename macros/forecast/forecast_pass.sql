{#
    One pass of the forecast: a row for each locality, sex and year, from its launch on.

    `years` has a row per launch_id, scenario, area_id, year and sex after the launch, with the
    locality's number `set_aside`, and the `total` to end on or else the share of those `kept`.
    Each year people survive, age and are born. The query `migration` then adds to `advanced` the list
    `moved`, after migration, and any `adjustment`. What is missing from the total is spread over
    the movers. No cell goes below zero: the others make up for it, as far as there is anyone.

    A pass for `steered` localities meets the targets for rates, and has no use for the trend's `excess`.
#}
{% macro forecast_pass(years, migration, steered=none) -%}
    {%- set locality = 'launch_id, scenario, area_id' -%}
    with recursive

    schedules as (
        select * from {{ ref('forecast__schedules') }}
    ),

    {% for measure in ('deaths', 'births') -%}
    {{ measure }} as (
        {%- if steered %}
        {{ scenario_rates('forecast', measure, among=steered) }}
        {%- else %}
        select * from {{ ref('rates__projected') }} where method = 'forecast' and measure = '{{ measure }}'
        {%- endif %}
    ),

    {% endfor -%}
    rated as materialized (
        select given.*, deaths.rates as death_rates, coalesce(births.rates, {{ each_age(0.0) }}) as birth_rates
        from {{ years }} as given
        inner join deaths using ({{ locality }}, year, sex)
        left join births using ({{ locality }}, year, sex)
    ),

    steps as (
        select
            {{ locality }}, year, sex, 0::double as births, 0::double as deaths, 0::double as adjustment,
            people as aged, people as moved, people,
            {{ 'null::double[]' if steered else each_age('1::double') }} as excess,
            kept, kept as last_kept, 0::double as unmet
        from {{ ref('forecast__start') }}
        inner join (select distinct {{ locality }} from rated) using (launch_id, area_id)
        union all
        (
            with

            opened as (
                select rated.*, steps.people, steps.excess, steps.kept as last_kept
                from (select * replace (year + 1 as year) from steps) as steps
                inner join rated using ({{ locality }}, year, sex)
            ),

            advanced as (
                {{ advance_by_components('opened', locality) }}
            ),

            migrated as (
                {{ migration }}
            ),

            -- Those set aside give way only once the cohorts are gone.
            closed as (
                select
                    *,
                    coalesce(kept, least(total / nullif(set_aside, 0), 1)) as now_kept,
                    sum(own_movers) over locality as movers,
                    sum(list_sum(moved)) over locality as reached,
                    coalesce(total - set_aside * now_kept, reached) as wanted
                from (
                    select migrated.*, list_dot_product(aged, mobility) as own_movers
                    from migrated
                    inner join schedules using (sex)
                )
                window locality as ({{ peers(locality) }})
            ),

            -- The `if` only skips arithmetic that would change nothing.
            spread as (
                select *, if(wanted = reached and list_min(moved) >= 0, moved, {{ each_age(
                    'greatest(moved[i] + (wanted - reached) * ' ~ share_of_movers('movers') ~ ', 0)'
                ) }}) as floored
                from closed
                inner join schedules using (sex)
            ),

            settled as (
                select
                    *,
                    greatest(wanted, 0) / nullif(sum(list_sum(floored)) over ({{ peers(locality) }}), 0) as factor
                from spread
            )

            select
                {{ locality }}, year, sex, births, deaths, adjustment, aged, moved,
                [cell * coalesce(factor, 0) for cell in floored], excess, now_kept, last_kept,
                greatest(-wanted, 0)
            from settled
        )
    )

    select *, {{ age_group_sums('aged') }} as aged_groups from steps
{%- endmacro %}

{#
    The migration that led an earlier pass from the list `before` to `after`, to be carried into a
    later one: a gain as a number, a loss as a rate.
#}
{% macro gains_and_loss_rates(before, after) -%}
    {%- set gain = '(' ~ after ~ '[i] - ' ~ before ~ '[i])' -%}
    {{ each_age(gain ~ ' / if(' ~ gain ~ ' >= 0, 1, ' ~ before ~ '[i])') }}
{%- endmacro %}

{# An age's migrants, by such a list of `gains`, among today's `people`. #}
{% macro carried_migrants(gains, people) -%}
    {{ gains }}[i] * if({{ gains }}[i] >= 0, 1, greatest({{ people }}[i], 0))
{%- endmacro %}

{# An age's share of a locality's `movers`. The trace of arrivals lets an empty locality fill. #}
{% macro share_of_movers(movers, people='aged') -%}
    ({{ people }}[i] * mobility[i] + 0.000001 * arrivals[i]) / ({{ movers }} + 0.000001)
{%- endmacro %}
