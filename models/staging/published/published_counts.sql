-- People, homes and components, cell by cell. Detail is combined: where the ages that hold are in
-- groups, another file's single ages divide them, and any races that they lack become controls.
{{ config(materialized='ephemeral') }}
with

holdings as (
    select
        *,
        bool_or(measure = 'ages' and not has_single_ages) over dated
        and max(last_age) filter (where measure = 'single_ages') over dated
        >= max(last_age) filter (where measure = 'ages') over dated as is_divided,
        bool_or(measure = 'ages' and has_race) over dated and is_divided is not true as keeps_race
    from {{ ref('published_holdings') }}
    window dated as (partition by area_id, date)
),

cells as (
    select
        area_id,
        measure,
        date,
        if(standing = 'estimate', 'estimate', 'census') as basis,
        weight,
        measure in ('ages', 'single_ages') and is_divided is true as is_divided,
        unnest(cells, recursive := true)  -- noqa: AL03
    from holdings
    where
        case measure
            when 'single_ages' then holdings.is_divided
            when 'race' then standing != 'estimate' or not keeps_race
            else true
        end
    -- A state's estimate gives way to the sum of its counties' newer ones.
    qualify
        length(area_id) > 2
        or measure not like '%population'
        or standing = 'count'
        or vintage >= min(vintage) filter (where length(area_id) = 5)
            over (partition by left(area_id, 2), measure, date)
        is not false
),

summed as (
    select
        * exclude (weight, figure) replace (if(is_divided, null, race) as race),
        sum(figure * weight) as value
    from cells
    group by all
)

select * exclude (is_divided) from summed
where not is_divided
union all by name
select
    area_id,
    groups.measure,
    date,
    groups.basis,
    sex,
    singles.age_start,
    singles.age_end,
    {{ rake('singles.value', 'groups.value', 'area_id, date, sex, groups.age_start') }} as value
from summed as groups
inner join summed as singles using (area_id, date, sex)
where
    groups.is_divided and groups.measure = 'ages' and singles.measure = 'single_ages'
    and singles.age_start between groups.age_start and coalesce(groups.age_end, 999)
