-- Each locality's people by race, sex and age group, at the dates when most localities have them.
-- race_controls hold over the races of population_by_age. Around the launch census the shared base
-- holds over both, since it has reconciled them.
with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
),

launch_dates as (
    select distinct
        area_id,
        date
    from {{ ref('base__special_totals') }}
    where launch_id = 'current' and role = 'census'
),

census as (
    select * from {{ ref('base__races') }} as races  -- noqa: RF02
    inner join launch_dates using (area_id)
    where races.race != 'all'
),

given as (
    select
        *,
        1 as preference
    from {{ ref('input_race_controls') }}
    where level = 'locality' and sex is not null and age_start is not null
    union all by name
    select
        *,
        2 as preference
    from {{ ref('input_ages') }}
    where level = 'locality' and race is not null
    union all by name
    select
        *,
        age as age_start,
        age as age_end,
        0 as preference
    from census
),

-- A wide group's mix stands for each five-year group in it.
regrouped as (
    select
        region_id,
        given.area_id,
        given.date,
        given.preference,
        given.sex,
        groups.age_start,
        given.race,
        sum(given.population * (
            least(coalesce(given.age_end, 100), coalesce(groups.age_end, 100), 100)
            - least(greatest(given.age_start, groups.age_start), 100) + 1
        ) / (least(coalesce(given.age_end, 100), 100) - least(given.age_start, 100) + 1))
            as population
    from given
    semi join launches using (region_id)
    inner join {{ ref('age_groups') }} as groups
        on
            given.age_start <= coalesce(groups.age_end, 200)
            and groups.age_start <= coalesce(given.age_end, 200)
    group by all
),

tables as (
    select
        region_id,
        date,
        preference,
        list(distinct race order by race) as races,
        count(distinct area_id) as localities
    from regrouped
    group by region_id, date, preference
    qualify
        2 * localities >= max(localities) over (partition by region_id)
),

best as (
    select * from tables
    qualify preference = min(preference) over (partition by region_id, year(date))
),

latest as (
    select * from best
    qualify date = max(date) over (partition by region_id)
),

-- Drift needs the same categories about ten years before, or else five.
earlier as (
    select
        best.*,
        round((latest.date - best.date) / 365.25 / 5)::integer * 5 as years_before
    from best
    inner join latest using (region_id, races)
    where years_before in (5, 10) and abs((latest.date - best.date) / 365.25 - years_before) <= 1
    qualify row_number() over (
        partition by region_id
        order by
            years_before desc,
            abs((latest.date - best.date) / 365.25 - years_before) asc,
            best.date asc
    ) = 1
),

chosen as (
    select * from latest
    union all by name
    select * from earlier
)

select
    regrouped.* exclude (preference),  -- noqa: RF02
    coalesce(chosen.years_before, 0) as years_before
from regrouped
inner join chosen using (region_id, date, preference)
