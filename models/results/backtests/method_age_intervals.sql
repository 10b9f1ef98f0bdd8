-- Intervals for the age groups of the ensemble and the forecast: wider than the total's, and more
-- so for small groups and for the ages that are hardest to project.
{{ config(tags=['by_scenario']) }}
{%- set series = 'method, launch_id, scenario' %}

with

groups as materialized (
    select
        {{ series }},
        ages.region_id as area_id,
        ages.area_id as locality_id,
        ages.year,
        ages.age_start,
        {{ age_group_width('ages.age_start') }} as age_width,
        0 as own_width,
        sum(ages.population) as population
    from {{ ref('method_ages') }} as ages
    cross join {{ ref('constants') }}
    where ages.method in ('ensemble', 'forecast')
    group by all
),

spreads as (
    select
        {{ series }},
        groups.locality_id as area_id,
        year,
        groups.age_start,
        groups.population,
        {{ own_spread('groups.population', 'groups.age_width') }} as spread
    from groups
    inner join {{ ref('range_widths') }} as widths using (launch_id, year)
    cross join {{ ref('constants') }}
    where groups.locality_id = widths.area_id
    union all by name
    ({{ summed_spread('groups', series ~ ', area_id, year, age_start') }})
)

select
    spreads.*,
    {{ interval_bounds('spread', 'range_widening_95 * spread') }}
from spreads
cross join {{ ref('constants') }}
