{% call publish('scenario, group_id, year, measure, coverage', method='forecast') %}
select
    ranges.*,
    totals.name,
    totals.kind,
    totals.is_partial,
    ranges.population as value,
    {{ is_scored('scenario, group_id') }},
    {{ each_coverage() }}
from {{ ref('ranges__groups') }} as ranges
inner join {{ ref('groups__totals') }} as totals using (scenario, group_id, year)
where totals.method = 'forecast'
{% endcall %}
