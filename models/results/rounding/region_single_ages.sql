-- A region's single ages are the sums of its localities'.
{{ config(tags=['by_scenario']) }}

select
    scenario,
    region_id as area_id,
    year,
    sex,
    {{ sum_by_age('population') }} as population,
    ({{ sum_by_age('persons') }})::bigint[] as persons
from {{ ref('locality_single_ages') }}
group by all
