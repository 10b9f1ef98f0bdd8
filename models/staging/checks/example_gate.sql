-- Stops a build that would put the invented example in the place of a real dataset's figures.
select
    case
        when count(*) = 0 then true
        else error(format(
            'The warehouse holds {}, and this build would replace that with the invented example. '
            || 'Name your dataset with --data or COHORTCAST_DATA, or another warehouse with --db '
            || 'or COHORTCAST_DB. {{ how_to_replace() }}',
            min(last_build.region_name)
        ))
    end as is_open
from {{ ref('last_build') }} as last_build
cross join {{ ref('stg_reader') }} as reader
where reader.is_example and not last_build.is_example and not {{ may_replace() }}
