{#
    Reshapes a schedule of single ages to fitted rates of age groups.

    `cells` has launch_id, area_id, measure, year, sex, age, rate, population and person_years (the
    model life table's). It is scaled to each group, the steps that this leaves are smoothed, the
    oldest ages take Kannisto's curve, and it is scaled once more, so that each group keeps its
    expected events.
#}
{% macro graduate(cells, groups) -%}
    with

    stepped as (
        {{ ratios_to_groups(cells, groups) }}
    ),

    smoothed as (
        select * exclude (ratio) replace (
            rate * exp({{ smooth_over_ages('ln(ratio)', 'launch_id, area_id, measure, year') }}) as rate
        )
        from stepped
    ),

    extended as (
        {{ kannisto('smoothed') }}
    ),

    rescaled as (
        {{ ratios_to_groups('extended', groups) }}
    )

    select * exclude (ratio, open_age) replace (rate * ratio as rate) from rescaled
{%- endmacro %}

{#
    Adds to each cell the `ratio` of its group's rate to the schedule's, and the `open_age` from
    which no closed group gives one. An age in no group takes the ratio of all the others together.
#}
{% macro ratios_to_groups(cells, groups) -%}
    with

    matched as (
        select
            cells.*,
            age_groups.rate * sum(cells.population) over age_group
            / sum(cells.population * cells.rate) over age_group as own_ratio,
            age_groups.age_end
        from {{ cells }} as cells
        left join {{ groups }} as age_groups
            on
                (cells.launch_id, cells.area_id) = (age_groups.launch_id, age_groups.area_id)
                and cells.measure = age_groups.measure
                and cells.year = age_groups.year
                and {{ covers('age_groups', 'cells') }}
        window age_group as (
            partition by
                cells.launch_id, cells.area_id, cells.measure, cells.year,
                age_groups.sex, age_groups.age_start, age_groups.age_end
        )
        qualify row_number() over (
            partition by cells.launch_id, cells.area_id, cells.measure, cells.year, cells.sex, cells.age
            order by {{ narrowest_first('age_groups') }}
        ) = 1
    )

    select
        * exclude (own_ratio, age_end),
        coalesce(
            own_ratio,
            sum(own_ratio * rate * population) over schedule
            / sum(rate * population) filter (where own_ratio is not null) over schedule
        ) as ratio,
        max(age_end) over schedule + 1 as open_age
    from matched
    window schedule as (partition by launch_id, area_id, measure, year)
{%- endmacro %}

{#
    Replaces death rates from `open_age` on by Kannisto's curve: the logit of the rate is a line in
    age, fitted from age 30. Ages weigh by their life table deaths times their rate: the flatter
    rise of middle age would otherwise set the slope, and leave a step at the open age. Those aged
    100+ are taken to be 102.
#}
{% macro kannisto(cells) -%}
    with

    points as (
        select
            *,
            if(age = 100, 102, age) as x,
            ln(least(rate, 0.99) / (1 - least(rate, 0.99))) as y,
            if(age >= 30, rate * rate * person_years, 0) as weight
        from {{ cells }}
    ),

    centered as (
        select
            *,
            x - sum(weight * x) over curve / sum(weight) over curve as gap,
            sum(weight * y) over curve / sum(weight) over curve as mean_y
        from points
        window curve as (partition by launch_id, area_id, measure, year, sex)
    )

    select * exclude (open_age, x, y, weight, gap, mean_y) replace (
        if(
            measure = 'deaths' and age >= greatest(open_age, 65),
            1 / (1 + exp(
                -mean_y - gap * sum(weight * gap * y) over curve / sum(weight * gap * gap) over curve
            )),
            rate
        ) as rate
    )
    from centered
    window curve as (partition by launch_id, area_id, measure, year, sex)
{%- endmacro %}
