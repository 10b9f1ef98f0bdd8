{#
    For each region, measure and year of `years`, the last of them up to it that is `fitted_to` the
    given series, else the first such year.
#}
{% macro nearest_fitted_year(years, fitted_to) -%}
    select
        launch_id,
        region_id,
        measure,
        asked.year,
        coalesce(max(fits.year) filter (where fits.year <= asked.year), min(fits.year)) as fitted_year
    from (select distinct launch_id, region_id, measure, year from {{ years }}) as asked
    inner join (
        select distinct launch_id, region_id, measure, year from {{ years }} where fitted_to = '{{ fitted_to }}'
    ) as fits using (launch_id, region_id, measure)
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
