{#
    A later pass of the forecast: each locality's years again, with the trend's migrants under the
    steering rows. The trend's gain at an age carries over as a number, and its loss as a rate.

    `runs` has a row per scenario, area_id and year after the launch. A locality ends the year on
    any `total`. `control_migrants` and `set_aside_share` are any that it takes over from the
    baseline's controls. Those migrants are counted as if all ages were free to move, and only the
    `free_share` of them comes: the ages that an override names get none.
#}
{% macro steered_years(runs) -%}
    {%- set locality = 'scenario, area_id' -%}
    with recursive

    deaths as ({{ scenario_rates(ref('forecast__rates'), 'forecast', 'deaths', among=runs) }}),

    births as ({{ scenario_rates(ref('forecast__rates'), 'forecast', 'births', among=runs) }}),

    trend as (
        select
            area_id, year, sex, student_index, set_aside_share, set_aside_count,
            {{ each_age('greatest(people[age] - aged[age], 0)') }} as arrivals,
            {{ each_age('if(people[age] < aged[age], 1 - people[age] / aged[age], 0)') }} as departure_rates
        from {{ ref('forecast__trend') }}
        semi join {{ runs }} using (area_id)
        where launch_id = 'current'
    ),

    years as materialized (
        select
            {{ locality }}, year, sex, runs.total, trend.arrivals, trend.departure_rates,
            deaths.rates as death_rates,
            coalesce(births.rates, {{ each_age('0.0') }}) as birth_rates,
            by_age.scales as age_scales,
            by_age.migrants as age_migrants,
            steering.cohort_migrants,
            coalesce(steering.scale, 1) as scale,
            coalesce(steering.more_immigrants, 0) as more_immigrants,
            coalesce(steering.new_residents, 0) as new_residents,
            coalesce(steering.more_migrants, 0) as more_migrants,
            coalesce(steering.nursing, 0) as nursing,
            coalesce(runs.control_migrants * coalesce(steering.control_weight, 1), 0) as control_migrants,
            coalesce(steering.student_index, trend.student_index) as student_index,
            coalesce(steering.set_aside_count, trend.set_aside_count / nullif(trend.set_aside_share, 0), 0)
                as wanted_aside,
            coalesce(runs.set_aside_share, trend.set_aside_share) as given_share
        from {{ runs }} as runs
        inner join trend using (area_id, year)
        inner join deaths using ({{ locality }}, year, sex)
        left join births using ({{ locality }}, year, sex)
        left join {{ ref('forecast__steering') }} as steering using ({{ locality }}, year)
        left join {{ ref('forecast__steering_by_age') }} as by_age using ({{ locality }}, year, sex)
    ),

    steps as (
        select
            {{ locality }}, sex, start.year, 0::double as births, 0::double as deaths,
            0::double as nursing_change, {{ age_group_sums('people') }} as aged_groups, people,
            1::double as student_index, 1::double as set_aside_share, total,
            0::double as control_migrants, 0::double as unmet_leavers
        from {{ ref('forecast__start') }} as start
        inner join (select distinct {{ locality }} from {{ runs }}) using (area_id)
        where launch_id = 'current'
        union all
        (
            with

            opened as (
                select years.*, last.people
                from (select * replace (year + 1 as year) from steps) as last
                inner join years using ({{ locality }}, sex, year)
            ),

            -- 1. Survive, age and bear.
            advanced as (
                {{ advance_by_components('opened', locality) }}
            ),

            -- 2. Migrate. A row for some ages holds over the rows for all ages.
            migrated as (
                select
                    advanced.* exclude (death_rates, birth_rates, arrivals, departure_rates, people),
                    {{ each_age('
                        coalesce(age_scales[age], scale)
                        * (arrivals[age] - departure_rates[age] * aged[age] + more_immigrants * arrival_shares[age])
                        + new_residents * arrival_shares[age] + coalesce(age_migrants[age], 0)
                    ') }} as migrants,
                    list_dot_product(aged, nursing_shares) + 1e-6 * list_sum(nursing_shares) as own_frail
                from advanced
                inner join {{ ref('forecast__schedules') }} using (sex)
            ),

            counted as (
                select
                    *,
                    coalesce(cohort_migrants, sum(list_sum(migrants)) over locality + more_migrants) as net_migrants,
                    sum(own_frail) over locality as frail
                from migrated
                window locality as ({{ peers(locality) }})
            ),

            -- 3. Nursing homes' residents are in the cohorts, so a planned change in them goes there.
            with_nursing as (
                select
                    * replace (if(age_scales is null, mobility, {{ each_age(
                        'if(age_scales[age] is null, mobility[age], 0)'
                    ) }}) as mobility),
                    list_dot_product(aged, mobility) as all_movers,
                    if(nursing = 0, aged, {{ each_age(
                        'greatest(aged[age] + nursing * (aged[age] + 1e-6) * nursing_shares[age] / frail, 0)'
                    ) }}) as housed
                from counted
                inner join {{ ref('forecast__schedules') }} using (sex)
            ),

            -- 4. Meet the total. Those set aside give way only once the cohorts are gone.
            totaled as (
                select
                    * exclude (housed, migrants, age_scales, age_migrants, nursing_shares, student_shares),
                    {{ each_age('housed[age] + migrants[age]') }} as moved,
                    {{ age_group_sums('housed') }} as aged_groups,
                    list_sum(housed) - list_sum(aged) as nursing_change,
                    sum(list_sum(housed)) over locality + net_migrants as uncontrolled,
                    (sum(list_dot_product(aged, mobility)) over locality + 1e-6)
                        / (sum(all_movers) over locality + 1e-6) as free_share,
                    if(total is null, given_share, least(total / nullif(wanted_aside, 0), 1)) as set_aside_share,
                    coalesce(total - wanted_aside * set_aside_share, uncontrolled + control_migrants * free_share)
                        as cohort_total
                from with_nursing
                window locality as ({{ peers(locality) }})
            )

            select
                {{ locality }}, sex, year, births, deaths, nursing_change, aged_groups, people,
                student_index, set_aside_share,
                greatest(cohort_total, 0) + wanted_aside * set_aside_share,
                (cohort_total - uncontrolled) / free_share, unmet_leavers
            from ({{ meet_total('totaled', locality) }})
        )
    )

    select * from steps
{%- endmacro %}
