-- Births and deaths from CDC WONDER, with the rows that an export leaves out put back.
{{ config(materialized='ephemeral') }}
with

exported as (
    select
        source_file,
        source_row,
        measure,
        events,
        {{ state_or_county('coalesce(area, query_area)') }} as area_id,
        coalesce(year, query_years) as years_text,
        coalesce(sex, query_sex) as sex_text,
        age as age_text,
        {{ parse_amount('exposure') }} as exposure,
        -- Where the footer is gone, WONDER's defaults hold: neither kind of row is shown.
        lower(coalesce(shows_suppressed, '')) != 'true' as hides_suppressed,
        lower(coalesce(shows_zeros, '')) != 'true' as hides_zeros
    from {{ source('dataset', 'cdc_wonder') }}
    where
        -- A row with a note is a total.
        notes is null
        and coalesce(area, query_area) is not null
        -- The small counties are the rest of a state only where all the others are there.
        and (query_counties is null or coalesce(area, '') not like '%999')
        and coalesce(age, '') not in ('Not Stated', 'Unknown or Not Stated')
        and coalesce(year, '') not like '%partial%'
),

files as (
    select distinct
        source_file,
        measure,
        hides_suppressed
    from exported
    where hides_suppressed or hides_zeros
),

areas as (
    select distinct
        source_file,
        area_id
    from exported
),

years as (
    select distinct
        source_file,
        years_text
    from exported
),

traits as (
    select distinct
        source_file,
        sex_text,
        age_text
    from exported
),

-- A county's births are published only in the years when it is large, so only deaths are filled
-- in for a year with no row at all.
area_years as (
    select
        source_file,
        areas.area_id,
        years.years_text
    from areas
    inner join years using (source_file)
    inner join files using (source_file)
    where files.measure = 'deaths'
    union distinct
    select
        source_file,
        area_id,
        years_text
    from exported
),

left_out as (
    select
        source_file,
        files.measure,
        if(files.hides_suppressed, 'suppressed', '0') as events,
        area_years.area_id,
        area_years.years_text,
        traits.sex_text,
        traits.age_text
    from files
    inner join area_years using (source_file)
    inner join traits using (source_file)
    where
        not exists (
            select 1 from exported as shown
            where
                shown.source_file = files.source_file
                and shown.area_id = area_years.area_id
                and shown.years_text is not distinct from area_years.years_text
                and shown.sex_text is not distinct from traits.sex_text
                and shown.age_text is not distinct from traits.age_text
        )
),

all_rows as (
    select * from exported
    union all by name
    select * from left_out
),

typed as (
    select
        *,
        list_distinct(regexp_extract_all(years_text, '\d{4}')::integer[]) as years,
        {{ parse_age('age_text') }} as age,
        {{ parse_count('events') }} as counted
    from all_rows
    where area_id is null or {{ is_wanted('left(area_id, 2)') }}
)

select
    source_file,
    source_row,
    area_id,
    measure,
    list_min(years) as first_year,
    make_date(list_max(years), 12, 31) as date,
    {{ parse_sex('sex_text') }} as sex,
    age.age_start,
    age.age_end,
    counted.low as figure,
    counted.high as highest,
    exposure,
    case
        when date is null
            then 'does not say its years; expected a column Year, or the export''s footer'
        when years_text not like '%-%' and len(years) != year(date) - first_year + 1
            then 'adds up years that do not follow one another; expected an export grouped by Year'
        when area_id is null then 'has an area''s code that is not a number; expected a FIPS code'
        when age is null and age_text is not null
            then format('has the age "{}"; expected one such as 25-34 years', left(age_text, 40))
        else {{ cell_fault('figure', 'events', 'measure') }}
    end as fault
from typed
