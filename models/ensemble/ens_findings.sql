-- Localities that borrow from others, and controls that the ensemble cannot use.
with

launches as (
    select * from {{ ref('ens_launches') }}
    where is_current
),

members as (
    select
        *,
        max(base_date) over (partition by region_id) as latest_date
    from {{ ref('ens_members') }}
    where launch_id = 'current'
)

select
    'warning' as severity,
    area_id,
    'The locality has no earlier census, so it follows the trend of its surroundings.' as message
from members
where earlier_censuses = 0
union all
select
    'info' as severity,
    area_id,
    format(
        'The locality has no estimate for {}, so its trend runs from {}.',
        latest_date, base_date
    ) as message
from members
where base_date < latest_date
union all
select
    'warning' as severity,
    area_id,
    'The locality has no ages of its own, so it takes its region''s.' as message
from {{ ref('ens_cohorts') }}
where launch_id = 'current' and not has_own_ages and sex = 'female' and age_start = 0
union all
select
    'info' as severity,
    controls.area_id,
    format(
        'The control for {} is not used: the ensemble starts in {}.',
        string_agg(controls.year, ', ' order by controls.year), launches.base_year
    ) as message
from {{ ref('input_controls') }} as controls
inner join launches using (region_id)
where controls.year < launches.base_year
group by controls.area_id, launches.base_year
