-- Whether each district has ended: it is absent from its region's last two falls, or from the last
-- one while others appeared or leapt by about as many students. The nearest is its `successor`.
with

totals as (
    select
        region_id,
        area_id,
        district,
        year,
        sum(filled) as students,
        lag(sum(filled), 1, 0) over (partition by area_id, district order by year) as earlier
    from {{ ref('schools__history') }}
    group by region_id, area_id, district, year
),

last_falls as (
    select
        region_id,
        area_id,
        district,
        max(year) as last_year,
        arg_max(students, year) as students,
        -- A few districts that report early do not make the others late.
        quantile_disc(max(year), 0.75) over (partition by region_id) as usual_year
    from totals
    group by region_id, area_id, district
),

leaps as (
    select
        region_id,
        district,
        year - 1 as last_year,
        students - earlier as gain
    from totals
    where gain > 0.1 * earlier
)

select
    region_id,
    last_falls.area_id,
    last_falls.district,
    last_year,
    last_falls.students,
    greatest(last_falls.usual_year, last_year) as latest_year,
    if(
        sum(leaps.gain) >= 0.7 * last_falls.students,
        arg_min(leaps.district, (abs(leaps.gain - last_falls.students), leaps.district)), null
    ) as successor,
    last_year < latest_year - 1 or (last_year < latest_year and successor is not null) as has_ended
from last_falls
left join leaps using (region_id, last_year)
group by
    region_id, last_falls.area_id, last_falls.district, last_year, last_falls.students,
    last_falls.usual_year
