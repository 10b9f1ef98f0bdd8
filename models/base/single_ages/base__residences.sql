-- Each cell of each count, divided into group quarters, students and households.
with

cells as (
    select
        *,
        row_number() over (order by count_id, race, sex, age) as cell_id
    from {{ ref('base__whole_persons') }}
),

censuses as (
    select distinct
        count_id,
        launch_id,
        cutoff,
        area_id,
        date,
        {{ decimal_year('date') }} as time
    from cells
),

sizes as (
    {{ special_sizes('censuses') }}
),

stated_shares as (
    pivot ({{ special_profiles() }})
    on kind in ('college', 'correctional', 'juvenile', 'military', 'nursing', 'other', 'students')
    using coalesce(sum(share), 0)
),

-- The most detailed table within about a decade gives the shape; the total is interpolated.
quarters as (
    select
        quarters.*,
        censuses.count_id,
        {{ quarters_kind('quarters.type') }} as kind,
        row_number() over () as row_id,
        abs(quarters.date - censuses.date) as distance,
        if(
            distance < 4000,
            2 * bool_or(quarters.age_start is not null) over by_date::integer
            + bool_or(coalesce(quarters.type, quarters.sex) is not null) over by_date::integer,
            0
        ) as detail
    from {{ ref('input_group_quarters') }} as quarters
    inner join censuses using (area_id)
    where quarters.population > 0 and quarters.date <= censuses.cutoff
    window by_date as (partition by area_id, quarters.date)
),

best_quarters as (
    select * from quarters
    qualify rank() over (partition by count_id order by detail desc, distance asc, date asc) = 1
),

-- A row without a type is read from the census itself: a college leaves a bulge, a prison a
-- surplus of one sex, and every locality has some nursing homes, jails and shelters.
likelihoods as (
    select
        cells.cell_id,
        quarters.row_id,
        quarters.population,
        0.00001 + case quarters.kind
            when 'college' then shares.college
            when 'juvenile' then shares.juvenile
            when 'correctional' then shares.correctional + cells.surplus_share
            when 'military' then shares.military
            when 'nursing' then shares.nursing
            when 'other' then shares.other
            else
                shares.nursing + shares.juvenile + shares.other
                + (shares.correctional + shares.college) / 3
                + cells.surplus_share + 4 * shares.college * cells.bulge_share
        end as chance,
        cells.persons * chance as likelihood,
        coalesce((quarters.kind = 'nursing')::double, shares.nursing / chance) as nursing_share,
        coalesce(
            (quarters.kind = 'college')::double,
            shares.college * (1 / 3 + 4 * cells.bulge_share) / chance
        ) as dormitory_share
    from cells
    inner join stated_shares as shares using (sex, age)
    inner join best_quarters as quarters using (count_id)
    where
        cells.sex = coalesce(quarters.sex, cells.sex)
        and cells.age >= least(coalesce(quarters.age_start, 0), 100)
        and cells.age <= coalesce(quarters.age_end, 100)
        and (cells.race = coalesce(quarters.race, cells.race) or cells.race = 'all')
),

spread as (
    select
        *,
        {{ rake('likelihood', 'population', 'row_id') }} as housed
    from likelihoods
),

expected as (
    select
        cell_id,
        sum(housed) as housed,
        weighted_avg(nursing_share, housed) as nursing_share,
        weighted_avg(dormitory_share, housed) as dormitory_share
    from spread
    group by cell_id
),

weights as (
    select
        cells.*,
        coalesce(sizes.given_group_quarters, 0) as given_group_quarters,
        sizes.given_students,
        coalesce(expected.housed, 0) + 0.000001 * cells.persons as weight,
        coalesce(expected.nursing_share, 0) as nursing_share,
        coalesce(expected.dormitory_share, 0) as dormitory_share,
        settings.group_quarters_limit * cells.persons as room
    from cells
    cross join {{ ref('settings') }} as settings
    inner join sizes using (count_id)
    left join expected using (cell_id)
),

with_group_quarters as (
    select
        *,
        {{ round_running('filled', 'count_id', 'cell_id') }} as group_quarters
    from ({{ fill_cells('weights', 'given_group_quarters', 'count_id') }})
),

-- Students beyond a cell's limit are taken to commute. Without enrollment, a college shows as the
-- part of the bulge that is not in group quarters.
enrolled as (
    select
        cells.*,
        least(
            case
                when cells.given_students is not null
                    then {{ rake('shares.students * persons', 'given_students', 'count_id') }}
                when cells.treatment = 'smooth' and settings.infer_students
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
    * exclude (
        cell_id, cutoff, bulge_share, surplus_share, weight, room, filled, resident_students
    ),
    {{ round_running('resident_students', 'count_id', 'cell_id') }} as students,
    persons - group_quarters - students as household
from enrolled
