-- One row per planned change.
{% set is_of_households = "replace(lower(raw.kind), ' ', '_') in ('residents', 'housing_units')" %}
{% call typed_rows(
    'planned_changes', required=['area_id', 'year', 'kind', 'value'],
    optional=['last_year', 'age', 'household_size', 'within_locality', 'public'],
    age='an age such as 25-34 or 55+, and only for residents or housing_units',
    household_size='1 to 10 people, and only for residents or housing_units',
    kind='residents, housing_units, jobs, or a type of group quarters: college, correctional, '
        ~ 'juvenile, military, nursing or other',
    value='a number of people, homes or jobs, from -10,000,000 to 10,000,000',
    last_year='a year no earlier than the one in the column year'
) %}
    area_id,
    {{ parse_year('year') }} as year,
    if(({{ parse_year('last_year') }}) < ({{ parse_year('year') }}), null, {{ parse_year('last_year') }})
        as last_year,
    case replace(lower(raw.kind), ' ', '_')
        when 'residents' then 'residents'
        when 'housing_units' then 'housing_units'
        when 'jobs' then 'jobs'
        when 'group_quarters' then 'other'
        else {{ quarters_kind('lower(raw.kind)') }}
    end as kind,
    if({{ is_fraction('value') }}, null, {{ parse_between('value', '-1e7', '1e7') }}) as value,
    if({{ is_of_households }}, {{ parse_age('age') }}, null) as age,
    if({{ is_of_households }}, {{ parse_between('household_size', 1, 10) }}, null) as household_size,
    scenario,
    note,
    {{ parse_yes_or_no('within_locality') }} as within_locality,
    {{ parse_yes_or_no('public') }} as public
{% endcall %}
