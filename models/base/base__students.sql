-- Which localities are college areas, for every method, and the signs of their students: a bulge
-- over the line from ages 10-14 to 25-29, and the residents of college housing.
with

cells as (
    select
        *,
        sum(population) over (partition by launch_id, area_id, decades_back) as residents,
        max(population) filter (where age_start = 10) over by_sex * (25 - age_start) / 15
        + max(population) filter (where age_start = 25) over by_sex * (age_start - 10) / 15
            as on_line
    from {{ ref('base__ages') }}
    where decades_back = 0 or (decades_back > 0 and counted is not null)
    window by_sex as (partition by launch_id, area_id, decades_back, sex)
    qualify age_start in (15, 20)
),

quarters as (
    select
        *,
        row_number() over () as row_id
    from {{ ref('input_group_quarters') }}
    where type is not null
),

nearest_dates as (
    select
        cells.launch_id,
        cells.area_id,
        cells.decades_back,
        arg_min(quarters.date, (abs(quarters.date - cells.date), quarters.date)) as quarters_date
    from cells
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    inner join quarters on cells.area_id = quarters.area_id and launches.cutoff >= quarters.date
    where cells.sex = 'female' and cells.age_start = 15
    group by all
),

-- A row without sex or age, or with a wide age group, is shared among the cells that it covers.
shared as (
    select
        cells.launch_id,
        cells.area_id,
        cells.decades_back,
        cells.sex,
        cells.age_start,
        {{ rake(
            'cells.population',
            'quarters.population',
            'cells.launch_id, cells.decades_back, quarters.row_id'
        ) }} as housed
    from cells
    inner join nearest_dates using (launch_id, area_id, decades_back)
    inner join quarters
        on
            cells.area_id = quarters.area_id
            and nearest_dates.quarters_date = quarters.date
            and cells.sex = coalesce(quarters.sex, cells.sex)
            and cells.age_start + 4 >= coalesce(quarters.age_start, 0)
            and cells.age_start <= coalesce(quarters.age_end, cells.age_start)
    where quarters.type = 'college'
),

housing as (
    select
        cells.*,
        coalesce(sum(shared.housed), 0) as housed
    from cells
    left join shared using (launch_id, area_id, decades_back, sex, age_start)
    group by all
),

censuses as (
    select
        launch_id,
        area_id,
        decades_back,
        sum(population) as young,
        sum(housed) as housed,
        any_value(residents) as residents,
        sum(on_line) as on_line,
        sum(population - housed) filter (where age_start = 20) as off_campus,
        sum(on_line) filter (where age_start = 20) as off_campus_line
    from housing
    where decades_back <= 1
    group by all
),

-- In a small town, a bulge must also stand three standard errors above chance. Students off campus
-- are mostly 20 to 24, and ages 15 to 19 would dilute their bulge.
signs as (
    select
        censuses.*,
        censuses.young
        > greatest(
            settings.college_bulge * censuses.on_line,
            censuses.on_line + 3 * sqrt(censuses.young + censuses.on_line)
        )
            as has_bulge,
        censuses.off_campus > greatest(
            settings.college_bulge * censuses.off_campus_line,
            censuses.off_campus_line
            + 3 * sqrt(greatest(censuses.off_campus, 0) + censuses.off_campus_line)
        ) as keeps_bulge,
        censuses.housed > settings.college_share * censuses.residents as has_dormitories
    from censuses
    cross join {{ ref('settings') }} as settings
),

areas as (
    select
        launch_id,
        area_id,
        bool_or(housed > 0) as has_housing,
        bool_or(has_dormitories and decades_back = 0) or bool_and(has_bulge) as is_college_area,
        bool_or(keeps_bulge and decades_back = 0) or not has_housing as keeps_bulge
    from signs
    group by all
),

treatments as (
    select
        areas.launch_id,
        areas.area_id,
        given.treatment as given_treatment,
        case
            when given.treatment = 'group_quarters' and not areas.has_housing then 'smooth'
            when given.treatment is not null then given.treatment
            when not areas.is_college_area then 'none'
            when areas.keeps_bulge then 'smooth'
            else 'group_quarters'
        end as treatment
    from areas
    left join {{ ref('input_college_areas') }} as given using (area_id)
)

select * exclude (origin, region_share, residents)  -- noqa: RF02
from housing
inner join treatments using (launch_id, area_id)
where treatments.treatment != 'none'
