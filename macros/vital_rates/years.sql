{#
    The rows of `dated` (region_id, area_id, date, population) with the `weight` that interpolates them
    to 1 July of each of `years` (region_id, year). Beyond the dates the nearest stands, for `years_held`.
#}
{% macro mid_year_weights(dated, years) -%}
    with

    spans as (
        select
            region_id,
            area_id,
            date,
            population,
            {{ decimal_year('date') }} as moment,
            lag(moment) over by_date as previous,
            lead(moment) over by_date as following
        from {{ dated }}
        window by_date as (partition by area_id order by date)
    ),

    gaps as (
        select
            spans.*,
            years.year,
            years.year + 0.5 - spans.moment as gap,
            if(gap >= 0, spans.following, spans.previous) - spans.moment as reach
        from spans
        inner join {{ years }} as years using (region_id)
    )

    select
        region_id,
        area_id,
        date,
        population,
        year,
        coalesce(1 - gap / reach, 1) as weight,
        if(reach is null, abs(gap), 0) as years_held
    from gaps
    where reach is null or abs(gap) < abs(reach)
{%- endmacro %}

{#
    For each region, measure and year of `years`, the last of them up to it that is `fitted_to` the given
    series, else the first such year.
#}
{% macro nearest_fitted_year(years, fitted_to) -%}
    select
        region_id,
        measure,
        asked.year,
        coalesce(max(fits.year) filter (where fits.year <= asked.year), min(fits.year)) as fitted_year
    from (select distinct region_id, measure, year from {{ years }}) as asked
    inner join (
        select distinct region_id, measure, year from {{ years }} where fitted_to = '{{ fitted_to }}'
    ) as fits using (region_id, measure)
    group by all
{%- endmacro %}

{# How many years' worth of a trend accrue in `years` as it fades. A half-life of 0 never fades. #}
{% macro faded(years, half_life) -%}
    if(
        {{ half_life }} = 0,
        {{ years }},
        sign({{ years }}) * {{ half_life }} / ln(2) * (1 - pow(0.5, abs({{ years }}) / {{ half_life }}))
    )
{%- endmacro %}
