-- Indicators, added up like counts where areas merged.
with

published as (
    select
        area_id,
        year(date)::integer as year,
        replace(measure, 'component_', '') as indicator,
        value
    from {{ ref('published_figures') }}
    where measure in ('housing', 'component_births', 'component_deaths')
),

moved as (
    {{ on_todays_boundaries(
        own_or_published(ref('stg_indicators'), 'published', ['year', 'indicator']),
        'make_date(year, 7, 1)'
    ) }}
)

select
    region_id,
    area_id,
    level,
    year,
    indicator,
    {{ sum_if_complete('value') }} as value,
    observed_on
from moved
group by all
