-- How each cell follows from its origin: a cohort from itself ten years earlier, and children from
-- the women of the same day. A ratio shrinks toward the region's as if that lent it some people.
with

colleges as (
    select distinct
        launch_id,
        area_id
    from {{ ref('base__students') }}
),

ages as (
    select
        launch_id,
        ages.region_id,
        area_id,
        ages.date,
        ages.sex,
        ages.age_start,
        ages.counted,
        colleges.area_id is not null as is_college_area,
        coalesce(ages.origin, {{ parents('counted', 'launch_id, area_id, date') }}) as origin
    from {{ ref('base__ages') }} as ages
    semi join {{ launches_of('ensemble') }} using (launch_id, region_id)
    left join colleges
        using (launch_id, area_id)
),

-- College areas are left out of the region's ratio, since no other locality's young move as theirs.
regions as (
    select
        launch_id,
        region_id,
        date,
        sex,
        age_start,
        {{ standard_ratio('sex', 'age_start') }} as standard_ratio,
        (sum(if(is_college_area, 0, counted)) + 10 * standard_ratio)
        / (sum(if(is_college_area, 0, origin)) + 10) as region_ratio
    from ages
    where counted + origin is not null
    group by launch_id, region_id, date, sex, age_start
),

-- What is expected also allows for how much more all of a locality's cohorts grew.
expectations as (
    select
        *,  -- noqa: RF02
        regions.region_ratio * if(
            age_start < 10,
            1,
            (sum(ages.counted) over locality + 10)
            / (sum(ages.origin * regions.region_ratio) over locality + 10)
        ) as expected_ratio
    from ages
    inner join regions using (launch_id, region_id, date, sex, age_start)
    where ages.counted + ages.origin is not null
    window locality as (partition by launch_id, area_id, date, age_start < 10)
)

select
    expectations.* exclude (
        counted, is_college_area, standard_ratio, expected_ratio  -- noqa: RF02
    ),
    -- Part of even a large cohort's departure from that does not recur. At a college's ages
    -- all of it does: otherwise too few students would come, and some would never leave.
    expectations.expected_ratio * if(
        expectations.is_college_area and expectations.age_start between 15 and 30,
        (expectations.counted + 10) / (expectations.origin * expectations.expected_ratio + 10),
        pow(
            (expectations.counted + constants.ratio_prior_people)
            / (expectations.origin * expectations.expected_ratio + constants.ratio_prior_people),
            constants.cohort_persistence
        )
    ) as ratio
from expectations
cross join {{ ref('constants') }} as constants
