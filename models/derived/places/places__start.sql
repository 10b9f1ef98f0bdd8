-- Each place at the launch: its people, and by its own last counts its households, its people in
-- group quarters and its homes. A place across a county line has a row for each part.
with

localities as (
    select
        area_id as locality_id,
        year,
        any_value(total) as population
    from {{ ref('forecast__start') }}
    where launch_id = 'current'
    group by all
),

people as (
    select
        locality_id,
        trends.layer,
        trends.area_id,
        year,
        trends.share * localities.population as people,
        {{ rake('people', 1, 'trends.area_id') }} as part_of_place
    from {{ ref('base__place_trends') }} as trends
    inner join localities using (locality_id, year)
),

counts as (
    select
        area_id,
        date,
        'households' as measure,
        households as amount
    from {{ ref('input_households') }}
    union all
    select
        area_id,
        date,
        'homes' as measure,
        housing_units as amount
    from {{ ref('input_households') }}
    where housing_units > 0
    union all
    select
        area_id,
        date,
        'quarters' as measure,
        population as amount
    from {{ ref('input_group_quarters') }}
),

-- A count is set against the area's total of the nearest date.
latest as (
    select
        area_id,
        counted.measure,
        counted.amount,
        totals.population
    from (
        select
            area_id,
            date,
            measure,
            sum(amount) as amount
        from counts
        group by area_id, date, measure
        qualify date = max(date) over (partition by area_id, measure)
    ) as counted
    inner join {{ ref('input_totals') }} as totals using (area_id)
    where area_id in (select unnest([people.area_id, people.locality_id]) from people)
    qualify row_number() over (
        partition by area_id, counted.measure order by abs(totals.date - counted.date), totals.date
    ) = 1
),

rates as (
    select
        area_id,
        max(amount / nullif(population, 0)) filter (where measure = 'households') as headship,
        max(amount) filter (where measure = 'quarters') as quarters,
        max(amount) filter (where measure = 'homes') as homes,
        max(population) filter (where measure = 'homes') as people_in_homes
    from latest
    group by area_id
)

select
    people.*,
    own.headship * people.people as households,
    own.quarters * people.part_of_place as quarters,
    own.homes is not null as has_homes,
    coalesce(locality.people_in_homes / locality.homes, constants.national_people_per_home)
        as usual_per_home,
    if(
        own.homes >= constants.place_fewest_homes and own.people_in_homes > 0,
        least(own.people_in_homes / own.homes, 2 * usual_per_home),
        usual_per_home
    ) as per_home,
    -- Homes were built for any people gained since the count, and none were torn down.
    coalesce(
        own.homes * people.part_of_place
        + greatest(people.people - own.people_in_homes * people.part_of_place, 0) / per_home,
        people.people / per_home
    ) as homes
from people
left join rates as own on people.area_id = own.area_id
left join rates as locality on people.locality_id = locality.area_id
cross join {{ ref('constants') }} as constants
