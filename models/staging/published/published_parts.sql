-- Each place's people in each of its counties. Towns are the places of New England, where they
-- govern all the land. Elsewhere the incorporated places are, since the two kinds overlap.
with

published as (
    select given.* from {{ ref('published_rows') }} as given
    cross join {{ ref('settings') }} as settings
    where
        given.measure in ('population', 'part')
        and given.figure is not null
        and given.date <= coalesce(settings.as_of, given.date)
),

counties as (
    select distinct
        source_file,
        area_id as county_id,
        date,
        figure
    from published
    where length(area_id) = 5 and measure = 'population'
),

parts as (
    select
        published.area_id,
        coalesce(changes.new_area_id, published.county_id) as county_id,
        published.date,
        published.vintage,
        min(regexp_replace(published.area_name, ' \(pt\.\)$', '')) as area_name,
        max(published.figure) as population,
        bool_or(counties.county_id is not null) as is_whole_county
    from published
    left join counties using (source_file, county_id, date, figure)
    left join {{ ref('us_county_changes') }} as changes
        on published.county_id = changes.old_area_id and changes.share = 1
    where
        published.county_id is not null
        and (published.measure = 'part')
        != (left(published.area_id, 2) in ('09', '23', '25', '33', '44', '50'))
    group by all
)

select
    * exclude (vintage),
    date = max(date) over (partition by left(area_id, 2)) as is_newest
from parts
qualify vintage = max(vintage) over (partition by left(area_id, 2), date)
