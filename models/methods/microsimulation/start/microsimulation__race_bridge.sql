-- How each race of the starting population divides among the races that deaths are matched on.
with

races as (
    select distinct
        region_id,
        race
    from {{ ref('microsimulation__starting_population') }}
),

given as (
    select * from {{ ref('input_race_bridge') }}
    where share > 0
),

named as (
    select
        races.*,
        {{ race_parts('races.race') }} as parts
    from races
    anti join given using (race)
),

-- A combination splits evenly among its parts, and a name of no known race stands for itself.
defaults as (
    select
        region_id,
        race,
        unnest(case
            when len(parts) > 0
                then list_transform(parts, lambda part: if(part in ('asian', 'nhpi'), 'api', part))
            when {{ names_multiracial('race') }} then ['white', 'black', 'aian', 'api']
            else [race]
        end) as bridged_race,
        1 as share
    from named
),

shares as (
    select * from defaults
    union all by name
    select
        races.region_id,
        given.*
    from races
    inner join given using (race)
)

select
    region_id,
    race,
    bridged_race,
    sum(share) / sum(sum(share)) over (partition by region_id, race) as share
from shares
group by region_id, race, bridged_race
