-- Each region's census days. A special census of a few localities is not one.
select
    region_id,
    date
from {{ ref('input_totals') }}
where basis = 'census' and level = 'locality'
group by region_id, date
qualify 2 * count(*) >= max(count(*)) over (partition by region_id order by date)
