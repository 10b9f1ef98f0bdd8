-- Each locality starts from its count, or from its estimate if that is of the launch's day.
with

starts as (
    select
        *,
        unnest(['census', 'estimate']) as starts_from
    from {{ ref('method_totals') }}
    union all by name
    -- A first step that runs from census day has no total of its own at its start.
    select
        *,
        population_start as population,
        'components' as starts_from
    from ({{ union_outputs('components') }})
),

bases as (
    select
        launches.method,
        launch_id,
        region_id,
        bases.area_id,
        launches.first_year as year,
        launches.starts_from,
        if(launches.starts_from = 'estimate', bases.base_population, bases.census_population)
            as given,
        if(
            launches.rakes_to_region,
            {{ rake(
                'given', "max(given) filter (where level = 'region') over region",
                'method, region_id, level'
            ) }},
            given
        ) as expected
    from {{ ref('launch_methods') }} as launches
    inner join {{ ref('launch_bases') }} as bases using (launch_id, region_id)
    where launches.is_current and launches.can_run and launches.is_published
    window region as (partition by launches.method, region_id)
    qualify
        bases.level = 'locality'
        and (launches.starts_from != 'estimate' or bases.base_date = launches.start_date)
)

select
    method,
    starts.scenario,
    area_id,
    year,
    bases.expected,
    starts.population as actual,
    actual - bases.expected as gap
from bases
left join starts using (method, launch_id, area_id, year, starts_from)
-- A simulation starts in whole persons.
where not coalesce(abs(gap) < if(starts_from = 'components', 1, 0.01), false)
