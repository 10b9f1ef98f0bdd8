-- The ACS person files that the launch may see, decoded. A record's weight is people in its year.
-- depends_on: {{ ref('input_gate') }}
{% set pumas = ['puma', 'puma00', 'puma10', 'puma20'] %}
with

decoded as (
    select
        source_file,
        source_row,
        serialno as household_id,
        try_cast(coalesce(st, state) as integer) as state_code,
        -- Of a column for each set of boundaries, all but one hold -9.
        {{ largest_code(pumas) }} as puma_code,
        case
            {%- for name in pumas[1:] %}
                when try_cast({{ name }} as integer) > 0 then 20{{ name[-2:] }}
            {%- endfor %}
        end as stated_vintage,
        -- Serial numbers start with the year in five-year files and from 2017 on. Before that only
        -- the file's name tells it.
        coalesce(
            try_cast(regexp_extract(serialno, '^(20\d\d)(\d\d|HU|GQ)\d{7}$', 1) as integer),
            2000 + try_cast(regexp_extract(lower(source_file), 'ss(\d\d)p', 1) as integer),
            try_cast(regexp_extract(source_file, '(^|\D)(20\d\d)\D', 2) as integer)
        ) as year,
        try_cast(pwgtp as double) as person_weight,
        try_cast(agep as integer) as age,
        case sex when '1' then 'male' when '2' then 'female' end as person_sex,
        -- RELP (REL before 2010) became RELSHIPP in 2019, with new codes.
        coalesce(try_cast(relshipp as integer), try_cast(coalesce(relp, rel) as integer))
            as relation_code,
        case
            when relation_code in (0, 20) then 'householder'
            when relation_code in (1, 13, 21, 22, 23, 24) then 'partner'
            when relation_code in (2, 3, 4, 25, 26, 27) then 'child'
            when relation_code in (16, 17, 37, 38) then 'group_quarters'
            else 'other'
        end as relation,
        coalesce(mig in ('2', '3'), false) as has_moved,
        if(mig = '3', {{ largest_code(['migsp', 'migsp05', 'migsp12']) }}, null)
            as origin_state_code,
        if(mig = '3', {{ largest_code(pumas, 'mig') }}, null) as origin_code,
        coalesce(try_cast(hisp as integer) > 1, false) as is_hispanic,
        try_cast(rac1p as integer) as race_code,
        list_filter([
            if(racwht = '1' or race_code = 1, 'white', null),
            if(racblk = '1' or race_code = 2, 'black', null),
            if(racaian = '1' or race_code in (3, 4, 5), 'aian', null),
            if(racasn = '1' or race_code = 6, 'asian', null),
            if('1' in (racnh, racpi, racnhpi) or race_code = 7, 'nhpi', null)
        ], lambda part: part is not null) as race_parts,
        case
            when serialno is null then ['SERIALNO', serialno, 'a serial number']
            when state_code is null then ['ST', coalesce(st, state), 'a state code such as 06']
            when puma_code is null then ['PUMA', coalesce(puma, puma10), 'a code such as 00101']
            when not coalesce(isfinite(person_weight) and person_weight >= 0, false)
                then ['PWGTP', pwgtp, 'a weight of zero or more']
            when not coalesce(age between 0 and 120, false) then ['AGEP', agep, 'an age in years']
            when person_sex is null then ['SEX', sex, '1 or 2']
            when not regexp_full_match(mig, '[0-3bN]') then ['MIG', mig, '1, 2, 3 or nothing']
        end as fault
    from {{ source('dataset', 'acs_persons') }}
),

faults as (
    select
        case
            when count(*) = 0 then true
            else error(arg_min(
                format(
                    '{}, row {}: {} is {}; expected {}', source_file, source_row,
                    fault[1], coalesce('"' || left(fault[2], 40) || '"', 'empty'), fault[3]
                ),
                (source_file, source_row)
            ) || coalesce(' (' || nullif(count(*), 1) || ' rows have faults)', ''))
        end as is_sound
    from decoded
    where fault is not null
),

-- A five-year file's weights add up to one year's people. Files that share a year are averaged.
samples as (
    select
        source_file,
        state_code,
        year,
        count(*) over (partition by source_file, state_code)
        / count(*) over (partition by state_code, year) as to_annual,
        -- A file with one column PUMA has the boundaries of its last year. New ones came in 2012
        -- and 2022.
        (max(year) over (partition by source_file) - 2) // 10 * 10 as vintage
    from decoded
    group by source_file, state_code, year
),

visible as (
    select
        samples.*,
        count(distinct coalesce(samples.year, 0)) over (partition by samples.state_code)
            as sampled_years
    from samples
    cross join {{ ref('settings') }} as settings
    where settings.as_of is null or make_date(samples.year, 12, 31) <= settings.as_of
)

select
    decoded.source_file,
    decoded.household_id,
    decoded.state_code,
    decoded.puma_code,
    coalesce(decoded.stated_vintage, visible.vintage, 0) as vintage,
    decoded.year,
    decoded.person_weight * visible.to_annual as weight,
    visible.sampled_years,
    decoded.person_sex as sex,
    decoded.age,
    decoded.relation,
    decoded.has_moved,
    decoded.origin_state_code,
    decoded.origin_code,
    -- As in the Census Bureau's modified races, "some other race" is dropped from a combination.
    concat_ws(
        ' ',
        if(decoded.is_hispanic, 'hispanic', null),
        case
            when len(decoded.race_parts) > 0 then array_to_string(decoded.race_parts, ' ')
            when decoded.race_code = 9 then 'multiracial'
            else 'other'
        end
    ) as acs_race
from decoded
inner join visible
    on
        decoded.source_file = visible.source_file
        and decoded.state_code is not distinct from visible.state_code
        and decoded.year is not distinct from visible.year
where (select faults.is_sound from faults) and decoded.person_weight > 0
