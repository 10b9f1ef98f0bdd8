-- Each sign that a place's forecast needs a look, unless a baseline row of the user's steers it.
{{ config(tags=['of_baseline']) }}

with

steered as (
    {%- for table in ['controls', 'capacity', 'planned_changes'] %}
        {{ 'union distinct' if not loop.first }}
        select area_id from {{ ref('input_' ~ table) }}
        where scenario = 'baseline'
    {%- endfor %}
),

places as (
    select
        shares.region_id,
        area_id,
        arg_max(shares.past_drift, shares.people) as drift,
        year(min(shares.earlier_date)) as since,
        sum(shares.people) as people
    from {{ ref('base__place_drifts') }} as shares
    anti join steered using (area_id)
    where shares.launch_id = 'current' and area_id != ''
    group by all
),

ends as (
    select
        area_id,
        year,
        sum(totals.population) as population
    from {{ ref('places__totals') }} as totals
    where totals.scenario = 'baseline'
    group by area_id, year
    window place as (partition by area_id)
    qualify year = least(min(year) over place + 15, max(year) over place)
)

select
    places.region_id,
    area_id,
    if(places.people < 1000, 'small_place', 'place_drift') as flag,
    round(greatest(
        if(places.people < 1000, 0, abs(places.drift) / 0.25),
        abs(ends.population - places.people) / (0.3 * places.people + 100)
    ), 6) as oddness,
    concat(
        format(
            'The place goes from {:,} to {:,} people by {}. ',
            places.people::bigint, ends.population::bigint, ends.year
        ),
        case
            when places.people < 1000 then 'A place this small often ends outside its range. '
            when places.since is not null then format(
                'Its share of its locality has {} by {:.0f}% a decade since {}, '
                || 'and part of that goes on. ',
                if(places.drift > 0, 'grown', 'shrunk'), 100 * abs(places.drift), places.since
            )
        end,
        if(
            ends.population > places.people,
            'If it has no room for that growth, add a row for this place to capacity.',
            'If you expect a different total, add a row for this place to controls.'
        )
    ) as message,
    if(ends.population > places.people, 'capacity', 'controls') as change_in
from places
inner join ends using (area_id)
