-- The share of each old area that went to another area.
-- depends_on: {{ ref('input_gate') }}
select
    old_area_id,
    new_area_id,
    -- Shares rounded to 0.333 or 0.334 still stand for the whole area.
    coalesce(share, 1) / case
        when abs(sum(coalesce(share, 1)) over old_area - 1) <= 0.0015
            then sum(coalesce(share, 1)) over old_area
        else 1
    end as share,
    date
from {{ ref('stg_area_changes') }}
window old_area as (partition by old_area_id)
qualify old_area_id != new_area_id
