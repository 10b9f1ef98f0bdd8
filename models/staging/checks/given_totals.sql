-- Every total that the files give or imply and that the build may see, on its own boundaries.
with

figures as (
    select
        area_id,
        date,
        basis,
        population
    from {{ ref('stg_population_totals') }}
    union all
    select
        area_id,
        date,
        basis,
        sum(population['low']) as population
    from {{ ref('stg_population_by_age') }}
    group by all
    union all
    select
        area_id,
        date,
        basis,
        value as population
    from {{ ref('published_figures') }}
    where measure = 'population'
)

select figures.* from figures
cross join {{ ref('settings') }} as settings
where figures.date <= coalesce(settings.as_of, date '9999-12-31')
