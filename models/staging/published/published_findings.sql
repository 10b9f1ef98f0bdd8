-- What publishers' files hold that the build does without.
with

published as (
    select * from {{ ref('published_rows') }}
),

names as (
    select
        area_id,
        arg_max(area_name, vintage) as name
    from published
    where measure in ('population', 'ages')
    group by area_id
),

rebuilt as (
    select '09' as state
    from {{ ref('published_figures') }}
    where
        measure = 'population' and basis = 'census' and year(date) < 2020 and length(area_id) = 5
    having count(distinct area_id) filter (where {{ is_planning_region('area_id') }}) = 9
),

vanished as (
    select distinct
        area_id,
        names.name
    from {{ ref('published_figures') }} as figures
    inner join names using (area_id)
    anti join {{ ref('listed_areas') }} using (area_id)
    where
        figures.measure = 'population'
        and length(area_id) = 5
        and left(area_id, 2) not in (select rebuilt.state from rebuilt)
        and area_id not in (
            select changes.old_area_id from {{ ref('stg_area_changes') }} as changes
        )
        and not {{ lists_own_areas() }}
)

-- Connecticut's towns can give its planning regions the totals that its old counties cannot.
select
    'info' as severity,
    '09' as area_id,
    'The planning regions'' totals before 2020 are the sums of their towns. The old counties'' '
    || 'ages and components do not nest in them, and are left out.' as message
where exists (select 1 from rebuilt)
union all by name
select
    'warning' as severity,
    left(area_id, 2) as area_id,
    format(
        'These areas are not in the newest files, and no known change leads from them to today''s, '
        || 'so their figures are left out: {}. {} would bring them in.',
        string_agg(format('{} ({})', name, vanished.area_id), ', ' order by vanished.area_id),
        if(
            left(area_id, 2) = '09',
            'The files of towns, such as sub-est2019_9.csv with sub-est2024_9.csv,',
            'Rows in area_changes'
        )
    ) as message
from vanished
group by left(area_id, 2)
union all by name
select
    'warning' as severity,
    source_file as file,
    format(
        'has missing ages for {} areas and dates, such as {} on {}; those were left out',
        count(*), min(area_id), arg_min(date, (area_id, date))
    ) as message
from {{ ref('published_sets') }}
where measure = 'ages' and not is_complete and total is not null
group by source_file
union all by name
select
    'warning' as severity,
    source_file as file,
    format(
        'gives names without codes, and {} of them, such as "{}", match no one area; '
        || 'those rows were left out',
        count(distinct label), min(label)
    ) as message
from published
where area_id is null and standing is not null and label != 'United States'
group by source_file
union all by name
select distinct
    'warning' as severity,
    source_file as file,
    'was read as of the 2010s, which no other totals confirm; the 2000s have the same YEAR codes, '
    || 'so keep the Census Bureau''s name for it, such as cc-est2019-alldata-51.csv' as message
from published
where has_assumed_decade
union all by name
select distinct
    'info' as severity,
    source_file as file,
    'holds national fertility rates, which no method uses' as message
from published
where measure = 'fertility_rate'
