-- What each file's YEAR codes mean, which its header does not say. A `postcensal` series starts
-- with a census and its base, a `based` one with the base alone, and the others end in a census.
{{ config(materialized='ephemeral') }}
with

coded as (
    select
        * exclude (cells),
        list_sum(list_transform(
            list_filter(cells, lambda cell: regexp_matches(cell['heading'], '^(tot|age)')),
            lambda cell: try_cast(cell['value'] as double)
        )) as people
    from {{ ref('stg_census_county_years') }}
),

-- In a postcensal series code 3 follows code 2 by a quarter of a year, and in the others by a
-- year, which shows in how much the figures move.
steps as (
    select
        source_file,
        year_code,
        abs(people - lag(people) over cell) as step,
        year_code - lag(year_code) over cell = 1 as is_next
    from coded
    where year_code between 2 and 4
    window cell as (partition by source_file, area_id, single_age, age_code order by year_code)
),

paces as (
    select
        source_file,
        sum(step) filter (where year_code = 4) as fourth,
        sum(step) filter (where year_code = 3) as third
    from steps
    where is_next
    group by source_file
),

clues as (
    select
        source_file,
        max(year_code) as last_code,
        max(single_age) as last_age,
        bool_or(age_code = 99) as has_infants,
        count(distinct year_code) = last_code as has_every_code,
        regexp_extract(lower(source_file), '(?:cc|pr[cm])[-_ ]?est[-_ ]?(20[012]\d(?:int)?)', 1)
            as name,
        try_cast(left(name, 4) as integer) as named_year,
        (named_year - 1) // 10 * 10 as named_decade,
        case
            when name = '2020int' then 'intercensal'
            when named_decade = 2020 and last_code <= named_year - 2018 then 'based'
            when named_decade < 2020 and last_code <= named_year - named_decade + 4
                then 'postcensal'
        end as named_series
    from coded
    group by source_file
),

files as (
    select
        source_file,
        clues.last_code,
        clues.last_age,
        case
            when clues.has_infants then 'with_infants'
            when clues.named_series = 'postcensal' and clues.named_decade = 2000 then 'postcensal'
            -- Single ages were first published for the 2020s.
            when clues.last_age is not null and clues.last_code < 12 then 'based'
            when clues.named_series = 'based' and clues.last_code = clues.named_year - 2018
                then 'based'
            when clues.named_series = 'postcensal' and clues.last_code >= clues.named_year - 2007
                then 'postcensal'
            when clues.named_series = 'intercensal' then 'intercensal'
            when paces.fourth > 2 * paces.third or clues.last_code > 12 then 'postcensal'
            when paces.fourth > 0 then if(clues.last_code = 12, 'intercensal', 'based')
            when clues.named_series is not null then clues.named_series
            when clues.last_code = 3 and clues.has_every_code then 'based'
        end as series,
        case
            when series = 'with_infants' then 2000
            when series = 'intercensal' then 2010
            when series = 'based' then 2020
            when clues.named_series = 'postcensal' then clues.named_decade
        end as known_decade
    from clues
    left join paces using (source_file)
),

-- The 2000s and the 2010s have the same codes, so a renamed file is tried as each.
trials as (
    select
        coded.source_file,
        coded.area_id,
        decades.decade,
        if(
            coded.year_code <= 2,
            make_date(decades.decade, 4, 1),
            make_date(decades.decade + coded.year_code - 3, 7, 1)
        ) as date,
        sum(coded.people) as people
    from coded
    inner join files using (source_file)
    cross join (values (2000), (2010)) as decades (decade)
    where
        files.series = 'postcensal'
        and files.known_decade is null
        and coded.year_code between 1 and 12
        and coded.age_code is distinct from 0
    group by coded.source_file, coded.area_id, decades.decade, coded.year_code
),

totals as (
    select
        area_id,
        date,
        figure as population
    from {{ ref('stg_census_county_series') }}
    where measure = 'population'
    union all
    select
        area_id,
        date,
        figure as population
    from {{ ref('stg_census_decennial_tables') }}
    where measure = 'population'
    union all
    select
        area_id,
        date,
        population
    from {{ ref('stg_population_totals') }}
),

gaps as (
    select
        trials.source_file,
        trials.decade,
        trials.date = totals.date as is_same_day,
        sum(abs(trials.people - totals.population)) / nullif(sum(totals.population), 0) as gap
    from trials
    inner join totals on trials.area_id = totals.area_id and abs(trials.date - totals.date) < 370
    where totals.population is not null
    group by trials.source_file, trials.decade, trials.date, totals.date
),

fits as (
    select
        source_file,
        -- The Bureau's files of one decade agree almost to the person at some date.
        arg_min(decade, gap) filter (where is_same_day and gap < 0.001) as matching_decade,
        min(gap) filter (where decade = 2000) as earlier_gap,
        min(gap) filter (where decade = 2010) as later_gap
    from gaps
    group by source_file
)

select
    source_file,
    files.last_code,
    files.last_age,
    files.series,
    case
        when files.known_decade is not null then files.known_decade
        when files.series is null then null
        when fits.matching_decade is not null then fits.matching_decade
        -- An estimate can miss the next census by 4%, as New York's did in 2020.
        when fits.later_gap > 0.05 or fits.earlier_gap < fits.later_gap then null
        else 2010
    end as decade,
    coalesce(files.known_decade, fits.matching_decade) is null as is_assumed,
    case files.series
        when 'postcensal' then decade + least(files.last_code - 3, 10)
        when 'based' then decade + files.last_code - 2
        else decade + 10.5
    end as vintage
from files
left join fits using (source_file)
