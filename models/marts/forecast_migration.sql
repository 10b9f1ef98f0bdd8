{% call publish(method='forecast') %}
with

localities as not materialized (
    select * from {{ ref('forecast__ages') }}
    semi join {{ ref('forecast__components') }} using (launch_id, scenario, area_id, year)
    where launch_id = 'current'
)

select *
from ({{ with_regions('localities', 'scenario, year, sex, age_start', net_migration='double') }})
inner join {{ ref('age_groups') }} using (age_start)
{% endcall %}
