-- Each cell of the last two censuses, divided into group quarters, students and households.
with

cells as (
    select
        *,
        row_number() over (order by area_id, is_last, race, sex, age) as cell_id
    from {{ ref('ms_census_cells') }}
),

censuses as (
    select distinct
        area_id,
        is_last,
        census_date,
        {{ decimal_year('census_date') }} as time
    from cells
),

sizes as (
    {{ special_sizes('censuses') }}
),

profiles as (
    {{ special_profiles() }}
),

stated_shares as (
    select
        sex,
        age,
        sum(if(kind = 'college', share, 0)) as college,
        sum(if(kind = 'correctional', share, 0)) as correctional,
        sum(if(kind = 'juvenile', share, 0)) as juvenile,
        sum(if(kind = 'military', share, 0)) as military,
        sum(if(kind = 'nursing', share, 0)) as nursing,
        sum(if(kind = 'other', share, 0)) as other,
        sum(if(kind = 'students', share, 0)) as students
    from profiles
    group by all
),

-- The most detailed count within about a decade gives the shape; the total is interpolated.
counts as (
    select
        counts.*,
        censuses.is_last,
        row_number() over () as count_id,
        abs(counts.date - censuses.census_date) as distance,
        if(
            distance < 4000,
            2 * bool_or(counts.age_start is not null) over by_date::integer
            + bool_or(coalesce(counts.type, counts.sex) is not null) over by_date::integer,
            0
        ) as detail
    from {{ ref('input_group_quarters') }} as counts
    inner join censuses using (area_id)
    where counts.population > 0
    window by_date as (partition by counts.area_id, counts.date)
),

best_counts as (
    select * from counts
    qualify
        rank() over (partition by area_id, is_last order by detail desc, distance asc, date asc) = 1
),

-- A count without a type is read from the census itself: a college leaves a bulge, a prison a
-- surplus of one sex, and every locality has some nursing homes, jails and shelters.
likelihoods as (
    select
        cells.cell_id,
        counts.count_id,
        counts.population,
        cells.persons * (0.00001 + case
            when regexp_matches(counts.type, 'college|universit|student') then shares.college
            when regexp_matches(counts.type, 'juvenile') then shares.juvenile
            when regexp_matches(counts.type, 'correction|prison|jail')
                then shares.correctional + cells.surplus_share
            when regexp_matches(counts.type, 'militar|barrack') then shares.military
            when regexp_matches(counts.type, 'nursing') then shares.nursing
            when counts.type = 'other' then shares.other
            else
                shares.nursing + shares.juvenile + shares.other
                + (shares.correctional + shares.college) / 3
                + cells.surplus_share + 4 * shares.college * cells.bulge_share
        end) as likelihood
    from cells
    inner join stated_shares as shares using (sex, age)
    inner join best_counts as counts using (area_id, is_last)
    where
        cells.sex = coalesce(counts.sex, cells.sex)
        and cells.age between least(coalesce(counts.age_start, 0), 100) and coalesce(
            counts.age_end, 100
        )
        and (cells.race = coalesce(counts.race, cells.race) or cells.race = 'all')
),

spread as (
    select
        cell_id,
        {{ rake('likelihood', 'population', 'count_id') }} as population
    from likelihoods
),

expected as (
    select
        cell_id,
        sum(population) as population
    from spread
    group by cell_id
),

weights as (
    select
        cells.*,
        coalesce(sizes.given_group_quarters, 0) as given_group_quarters,
        sizes.given_students,
        coalesce(expected.population, 0) + 0.000001 * cells.persons as weight,
        settings.group_quarters_limit * cells.persons as room
    from cells
    cross join {{ ref('settings') }} as settings
    inner join sizes using (area_id, is_last)
    left join expected using (cell_id)
),

-- Cells fill up in order of room per weight, and the others take their overflow. The factor that
-- reaches the total is the largest of those found by assuming that the cells before each are full.
factors as (
    select
        *,
        (given_group_quarters - sum(room) over up_to_here + room)
        / sum(weight) over from_here as factor
    from weights
    window
        up_to_here as (partition by area_id, is_last order by room / weight asc, cell_id asc),
        from_here as (partition by area_id, is_last order by room / weight desc, cell_id desc)
),

filled as (
    select
        *,
        least(weight * max(factor) over (partition by area_id, is_last), room) as housed
    from factors
),

with_group_quarters as (
    select
        *,
        {{ round_running('housed', 'area_id, is_last', 'cell_id') }} as group_quarters
    from filled
),

-- Students beyond a cell's limit are taken to commute. Without enrollment, a college shows as the
-- part of the bulge that is not in group quarters.
enrolled as (
    select
        cells.*,
        least(
            case
                when cells.given_students is not null
                    then
                        {{ rake(
                            'shares.students * cells.persons',
                            'cells.given_students',
                            'cells.area_id, cells.is_last'
                        ) }}
                when cells.has_bulge and settings.infer_students
                    then greatest(cells.bulge_share * cells.persons - cells.group_quarters, 0)
                else 0
            end,
            if(cells.given_students is null, settings.group_quarters_limit, settings.student_limit)
            * (cells.persons - cells.group_quarters)
        ) as resident_students
    from with_group_quarters as cells
    cross join {{ ref('settings') }} as settings
    inner join stated_shares as shares using (sex, age)
)

select
    region_id,
    area_id,
    census_date,
    is_last,
    sex,
    age,
    race,
    persons,
    group_quarters,
    {{ round_running('resident_students', 'area_id, is_last', 'cell_id') }} as students,
    given_group_quarters,
    given_students
from enrolled
