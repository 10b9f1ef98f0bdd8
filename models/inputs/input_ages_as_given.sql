-- Age detail on today's boundaries, before it is scaled to the totals.
with

moved as (
    {{ on_todays_boundaries(ref('stg_population_by_age')) }}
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
