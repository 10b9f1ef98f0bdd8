{#
    A pass that takes the trend's migrants under a scenario's rows, for the `localities` given
    (scenario, area_id). A locality ends on any `totals`. With a `baseline`, it also takes over the
    migrants that met that pass's controls.

    Each `if` around a list only skips arithmetic that would change nothing, as in most rows.
#}
{% macro steered_pass(localities, totals=none, baseline=none) -%}
    {%- set key = 'launch_id, scenario, area_id, year' -%}
    with

    trend as (
        select launch_id, area_id, year, sex, kept, {{ gains_and_loss_rates('aged', 'people') }} as gains
        from {{ ref('forecast__trend') }}
        semi join {{ localities }} using (area_id)
        where launch_id = 'current'
    ),

    years as (
        select
            {{ key }}, sex,
            trend.gains as trend_gains,
            coalesce(steering.scale, 1) as scale,
            coalesce(steering.more_immigrants, 0) as more_immigrants,
            steering.net_migration,
            coalesce(steering.residents, 0) as residents,
            coalesce(steering.nursing, 0) as nursing,
            greatest(start.all_set_aside + coalesce(steering.more_set_aside, 0), 0) as set_aside,
            {{ 'totals.total, null::double' if totals else 'null::double as total, coalesce(' ~ ('baseline.kept, ' if baseline else '') ~ 'trend.kept)' }} as kept,
            {{ 'baseline.gains' if baseline else 'null::double[]' }} as control_gains
        from trend
        inner join {{ localities }} using (area_id)
        inner join (select * exclude (year) from {{ ref('forecast__start') }}) as start using (launch_id, area_id, sex)
        left join {{ ref('forecast__steering') }} as steering using (scenario, area_id, year)
        {%- if totals %}
        inner join {{ totals }} as totals using (area_id, year)
        {%- endif %}
        {%- if baseline %}
        left join (
            select area_id, year, sex, kept, {{ gains_and_loss_rates('moved', 'people') }} as gains from {{ baseline }}
        ) as baseline using (area_id, year, sex)
        {%- endif %}
    )

    {% set migration %}
        with

        scaled as (
            select
                *,
                {{ each_age('scale * (' ~ carried_migrants('trend_gains', 'aged') ~ ' + more_immigrants * arrivals[i])') }}
                    as migrants,
                list_dot_product(aged, mobility) as own_movers,
                list_dot_product(aged, nursing_shares) + 0.000001 * list_sum(nursing_shares) as own_frail
            from advanced
            inner join schedules using (sex)
        ),

        -- A window sorts every column that is read after it, so the schedules are joined anew.
        targeted as (
            select
                * exclude (mobility, arrivals, nursing_shares, own_movers),
                coalesce(net_migration - sum(list_sum(migrants)) over locality, 0) as gap,
                sum(own_movers) over locality as all_movers,
                sum(own_frail) over locality as all_frail
            from scaled
            window locality as ({{ peers('scenario, area_id') }})
        ),

        -- Nursing homes' residents stay in the cohorts, so a planned change in them goes there.
        housed as (
            select
                * rename (aged as unplanned),
                if(nursing = 0, aged, {{ each_age(
                    'greatest(aged[i] + nursing * (aged[i] + 0.000001) * nursing_shares[i] / all_frail, 0)'
                ) }}) as aged
            from targeted
            inner join schedules using (sex)
        ),

        planned as (
            select
                *,
                if(nursing = 0, 0, list_sum(aged) - list_sum(unplanned)) as adjustment,
                if(gap = 0 and residents = 0, {{ each_age('aged[i] + migrants[i]') }}, {{ each_age(
                    'aged[i] + migrants[i] + greatest(residents, 0) * arrivals[i]'
                    ~ ' + (gap + least(residents, 0)) * ' ~ share_of_movers('all_movers', 'unplanned')
                ) }}) as uncontrolled
            from housed
        )

        select
            * exclude (mobility, arrivals, nursing_shares),
            if(control_gains is null, uncontrolled, {{ each_age(
                'uncontrolled[i] + ' ~ carried_migrants('control_gains', 'uncontrolled')
            ) }}) as moved
        from planned
    {% endset %}
    select * exclude (aged, excess) from ({{ forecast_pass('years', migration, steered=localities) }})
{%- endmacro %}
