{% call publish('region_id, subject') %}
select
    region_id,
    if(basis = 'census', 'census_ages', 'estimated_ages') as subject,
    min(year(date))::integer as first_year,
    max(year(date))::integer as last_year
from {{ ref('input_age_groups') }}
group by all
{%- for table, year in {
    'components': 'year', 'births': 'year(observed_on)', 'deaths': 'year(observed_on)',
    'group_quarters': 'year(date)', 'households': 'year(date)', 'school_enrollment': 'year',
    'labor_force': 'year',
}.items() %}
    union all
    select
        region_id,
        '{{ table }}' as subject,
        min({{ year }})::integer as first_year,
        max({{ year }})::integer as last_year
    from {{ ref('input_' ~ table) }}
    group by all
{%- endfor %}
{% endcall %}
