-- Each method's launches: the first thing that it lacks, or else the years that it owes.
with

described as (
    select
        *,
        {{ method_is_listed('method') }} as is_published
    from ({{ declared_launches() }})
),

-- A method that is left out still runs, unpublished, if another follows it.
declared as (
    select * exclude (follows) from described
    where is_published or method in (
        select followers.follows from described as followers
        where followers.is_published
    )
),

later_censuses as (
    select
        launches.launch_id,
        region_id,
        list(year(censuses.date)) as scored_years
    from {{ ref('launches') }} as launches
    inner join {{ ref('input_censuses') }} as censuses using (region_id)
    where censuses.date > launches.cutoff
    group by all
),

launches as (
    select
        *,
        map {
            'census': if(census_date is null, 'needs a census in population_totals', null),
            'two_censuses': if(
                previous_census_date is null,
                'needs two censuses of the localities in population_totals', null
            ),
            'census_ages': if(
                has_census_ages, null,
                'population_by_age lacks the localities at the census of ' || census_year
            ),
            'earlier_ages': if(
                previous_ages_date is not null, null,
                'population_by_age lacks the localities at a census ten years before '
                || census_year
            ),
            'paired_ages': if(paired_share_of_people >= 0.5, null, format(
                'population_by_age lacks ages at the census of {} or {}',
                census_year - 10, census_year
            )),
            'ages_near_census': if(
                has_ages_near_census, null,
                'needs population_by_age at the census of ' || census_year
            ),
            'ages': if(
                ages_date is null, 'population_by_age lacks the ages of most localities', null
            ),
            'deaths': if(has_deaths, null, 'needs deaths, in the table deaths or in components'),
            'births': if(has_births, null, 'needs births, in the table births or in components'),
            'components': if(
                components_year is not null, null,
                'needs components: a year of births, deaths and net_migration for localities'
            )
        } as lacks
    from {{ ref('launch_data') }}
),

spans as (
    select
        declared.*,
        launches.*,
        later_censuses.scored_years,
        if(declared.starts_from = 'estimate', launches.base_date, launches.census_date)
            as start_date,
        -- A method that follows components steps from census day to each 1 July.
        year(start_date)::integer + (
            declared.starts_from = 'components' and start_date > make_date(year(start_date), 7, 1)
        )::integer as first_year,
        least(
            if(
                launches.is_current,
                coalesce(settings.horizon_year, year(start_date) + declared.span),
                least(list_max(later_censuses.scored_years), year(start_date) + declared.span)
            ),
            year(start_date) + declared.longest_span
        )::integer as horizon_year
    from declared
    inner join launches
        on
            launches.is_current
            or if(launches.is_mid_decade, 'estimates', 'censuses') in declared.backtests_from
    cross join {{ ref('settings') }} as settings
    left join later_censuses using (launch_id, region_id)
),

judged as (
    select
        * exclude (lacks),
        if(starts_from = 'components', components_year, first_year) as launch_year,
        coalesce(
            list_any_value(list_transform(needs, lambda need: lacks[need])),
            if(
                horizon_year < first_year,
                'needs a horizon_year of ' || first_year || ' or later', null
            )
        ) as missing,
        list_any_value(list_transform(needs_for_ages, lambda need: lacks[need])) as missing_ages,
        list_filter(generate_series(first_year, horizon_year), lambda year: (
            (year = first_year or year >= first_year + first_step)
            and (year - first_year) % step = 0
            -- A backtest owes only the years that a census can score.
            and (is_current or year in scored_years)
        ))::integer[] as years
    from spans
)

select
    *,
    missing is null and len(years) > 0 as can_run,
    if(
        gives_ages and missing_ages is null,
        list_filter(years, lambda year: (year - census_year) % age_step = 0), []
    ) as age_years
from judged
