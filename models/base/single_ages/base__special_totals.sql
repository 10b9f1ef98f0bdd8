-- Each count's special populations, as given and as they fit into its cells.
select
    launch_id,
    region_id,
    area_id,
    role,
    date,
    has_own_ages,
    given_group_quarters,
    given_students,
    sum(group_quarters)::bigint as group_quarters,
    sum(students)::bigint as students
from {{ ref('base__residences') }}
group by all
