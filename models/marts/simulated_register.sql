{% call publish(method='microsimulation') %}
with

cells as (
    {{ simulated_cells('register') }}
),

numbered as (
    select
        *,
        sum(persons) over (order by layer, age, sex, race)::bigint as last_person
    from cells
)

select
    numbered.*,
    settings.register_run::integer as run,
    unnest(range(numbered.last_person - numbered.persons, numbered.last_person)) + 1 as person,
    ['household', 'group_quarters', 'student'][numbered.layer + 1] as residence
from numbered
cross join {{ ref('settings') }} as settings
{% endcall %}
