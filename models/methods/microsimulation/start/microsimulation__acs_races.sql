-- The region's own race for each race and origin in the ACS files, where it has one.
with

names as (
    select distinct
        region_id,
        race
    from {{ ref('microsimulation__starting_population') }}
    union all
    select distinct
        null as region_id,
        acs_race as race
    from {{ ref('input_acs_persons') }}
),

meanings as (
    select
        *,
        {{ race_parts('race') }} as parts,
        {{ names_hispanic('race') }} as is_hispanic,
        {{ names_multiracial('race') }} as is_multiracial
    from names
),

candidates as (
    select
        own.region_id,
        acs.race as acs_race,
        own.race,
        own.is_hispanic,
        len(own.parts) as part_count,
        case
            when own.is_hispanic and not acs.is_hispanic then null
            when len(acs.parts) > 0 and own.parts = acs.parts then 1
            when own.is_multiracial and (acs.is_multiracial or len(acs.parts) > 1) then 2
            -- Such as "api" for an Asian.
            when len(acs.parts) > 0 and list_has_all(own.parts, acs.parts) then 3
            when own.is_hispanic and len(own.parts) = 0 then 4
            when
                own.race = 'all'
                or regexp_matches(own.race, '(^|[^a-z])other') and len(own.parts) = 0
                then 5
        end as distance
    from meanings as own
    cross join meanings as acs
    where own.region_id is not null and acs.region_id is null
)

select
    region_id,
    acs_race,
    race
from candidates
where distance is not null
qualify
    row_number() over (
        partition by region_id, acs_race
        order by is_hispanic desc, distance asc, part_count asc, race asc
    ) = 1
