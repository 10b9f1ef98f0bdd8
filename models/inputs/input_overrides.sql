-- What each scenario assumes.
select
    * exclude (value, age, faults),
    {{ steered_ages('age') }},
    try_cast(value as double) as value,
    if(measure = 'migration_model', given.value, null) as model
from ({{ for_todays_areas(ref('stg_overrides')) }}) as given
