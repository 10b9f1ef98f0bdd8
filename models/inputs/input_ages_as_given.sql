-- Age detail on today's boundaries, before it is scaled to the totals.
with

published as (
    select
        area_id,
        date,
        basis,
        sex,
        struct_pack(age_start, age_end) as age,
        race,
        struct_pack(low := value, high := value) as population
    from {{ ref('published_figures') }}
    where measure = 'ages'
),

merged as (
    {{ own_or_published(ref('stg_population_by_age'), 'published', ['date']) }}
),

moved as (
    {{ on_todays_boundaries('merged') }}
),

cells as (
    select
        region_id,
        area_id,
        level,
        date,
        basis,
        sex,
        age.age_start,
        age.age_end,
        race,
        sum({{ midpoint('population') }} * weight) as population
    from moved
    group by all
)

select * from cells
-- A census holds over an estimate of the same day.
qualify basis = min(basis) over (partition by area_id, date)
