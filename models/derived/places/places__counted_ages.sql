-- Each place's share of its locality's people of each sex and age group, at its layer's last count
-- of ages. The places without ages of their own are counted with the balance.
with

counts as (
    select
        start.locality_id,
        start.layer,
        area_id,
        ages.date,
        ages.sex,
        ages.age_start,
        ages.population * start.part_of_place as people
    from {{ ref('input_age_groups') }} as ages
    inner join {{ ref('places__start') }} as start using (area_id)
    qualify ages.date = max(ages.date) over (partition by start.locality_id, start.layer)
),

layers as (
    select
        locality_id,
        layer,
        date,
        sex,
        age_start,
        sum(people) as in_places
    from counts
    group by all
),

others as (
    select * from {{ ref('places__start') }}  -- noqa: RF02
    anti join counts using (locality_id, area_id)
),

-- What the locality has beyond the places, by its ages of the nearest date. A twentieth of its own
-- mix keeps every age in the rest where the two sources disagree.
rests as (
    select
        layers.* exclude (in_places),  -- noqa: RF02
        '' as area_id,
        greatest(localities.population - layers.in_places, 0.05 * localities.population) as people
    from layers
    semi join others using (locality_id, layer)
    inner join {{ ref('input_age_groups') }} as localities using (sex, age_start)
    where layers.locality_id = localities.area_id
    qualify rank() over (
        partition by layers.locality_id, layers.layer
        order by abs(localities.date - layers.date), localities.date
    ) = 1
),

shares as (
    select
        *,
        {{ rake('people + 1e-6', 1, 'locality_id, layer, sex, age_start') }} as share
    from (
        select * from counts
        union all by name
        select * from rests
    ) as layers_cells
)

select
    locality_id,
    layer,
    area_id,
    year(date)::integer as year,
    sum(people) + 1e-6 as people,
    list(share order by sex, age_start) as shares
from shares
group by all
