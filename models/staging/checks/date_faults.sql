-- One row per observation dated so far after the rest of its region's that its year is a slip.
-- The latest figure starts the projections, so one such row would move them all.
{{ config(materialized='ephemeral') }}
with

areas as (
    select distinct on (areas.area_id)
        areas.area_id,
        coalesce(parents.parent_id, areas.parent_id, areas.area_id) as region_id
    from {{ ref('listed_areas') }} as areas
    left join {{ ref('listed_areas') }} as parents on areas.parent_id = parents.area_id
),

last_years as (
    select
        'people' as topic,
        area_id,
        max(year(date)) as year
    from {{ ref('given_totals') }}
    where basis = 'census' or year(date) <= year(current_date)
    group by area_id
    union all
    select
        'schools' as topic,
        area_id,
        max(year) as year
    from {{ ref('stg_school_enrollment') }}
    where year <= year(current_date)
    group by area_id, district_or_id
),

usual as (
    select
        last_years.topic,
        areas.region_id,
        quantile_disc(last_years.year, 0.5) as usual_year
    from last_years
    inner join areas using (area_id)
    group by all
),

observed as (
    {% for table, year in {
        'population_totals': 'year(date)', 'population_by_age': 'year(date)',
        'group_quarters': 'year(date)', 'households': 'year(date)', 'components': 'year',
        'births': 'year.last_year', 'deaths': 'year.last_year', 'school_enrollment': 'year',
    }.items() %}
        {{ 'union all' if not loop.first }}
        select
            '{{ "schools" if table == "school_enrollment" else "people" }}' as topic,
            source_file,
            source_row,
            area_id,
            {{ year }} as dated
        from {{ ref('stg_' ~ table) }}
    {% endfor %}
)

select
    observed.source_file,
    min(observed.source_row) as source_row,
    format(
        'is dated {}, but most figures of its region end in {}; expected the date of an '
        || 'observation (a total for a year to come belongs in controls)',
        observed.dated, usual.usual_year
    ) as message
from observed
inner join areas using (area_id)
inner join usual using (topic, region_id)
cross join {{ ref('settings') }} as settings
where
    observed.dated <= coalesce(year(settings.as_of), 9999)
    and observed.dated > usual.usual_year + if(observed.dated > year(current_date), 1, 15)
group by observed.source_file, area_id, observed.dated, usual.usual_year
