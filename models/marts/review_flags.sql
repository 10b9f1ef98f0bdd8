{% call publish('areas.region_id, rank', method='forecast') %}
select
    flags.*,
    reviewed.note as review_note
from {{ ref('review__flags') }} as flags
left join {{ ref('input_reviewed_flags') }} as reviewed using (area_id, flag)
{% endcall %}
