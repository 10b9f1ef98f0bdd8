-- Births, deaths and net migration in each year ending on 30 June.
with

published as (
    select
        area_id,
        year(date)::integer as year,
        any_value(struct_pack(low := value, high := value))
        filter (where measure = 'component_births') as births,
        any_value(struct_pack(low := value, high := value))
        filter (where measure = 'component_deaths') as deaths,
        any_value(value) filter (where measure = 'component_migration') as net_migration,
        any_value(value) filter (where measure = 'component_international_migration')
            as international_migration
    from {{ ref('published_figures') }}
    where starts_with(measure, 'component_')
    group by all
),

moved as (
    {{ on_todays_boundaries(
        own_or_published(ref('stg_components'), 'published', ['year']), 'make_date(year, 6, 30)'
    ) }}
)

select
    region_id,
    area_id,
    level,
    year,
    {{ sum_if_complete(midpoint('births')) }} as births,
    {{ sum_if_complete(midpoint('deaths')) }} as deaths,
    {{ sum_if_complete('net_migration') }} as net_migration,
    observed_on,
    {{ sum_if_complete('international_migration') }} as international_migration
from moved
group by all
