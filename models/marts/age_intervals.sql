{% call publish() %}
select
    *,
    unnest([0.8, 0.95])::double as coverage,
    unnest([lower_80, lower_95]) as lower_bound,
    unnest([upper_80, upper_95]) as upper_bound
from {{ ref('method_age_intervals') }}
inner join {{ ref('age_groups') }} using (age_start)
where launch_id = 'current'
{% endcall %}
