-- Stops the build with one message that lists the faults. Every input model waits for it.
-- depends_on: {{ ref('example_gate') }}, {{ ref('built_steps') }}
with

lines as (
    select
        source_file,
        source_row,
        concat(source_file, ', row ' || source_row, ': ', message) as line,
        -- A wrong column is wrong in every row, and must not crowd out the other faults.
        row_number() over (
            partition by source_file, split_part(message, '; expected', 2) order by source_row
        ) <= 10 as is_shown
    from {{ ref('input_faults') }}
)

select
    case
        when count(*) = 0 then true
        else error(concat(
            format('The dataset has {} {}:', count(*), if(count(*) = 1, 'fault', 'faults')),
            string_agg(chr(10) || line, '' order by source_file, source_row, line)
            filter (where is_shown),
            chr(10) || 'and ' || nullif(count_if(not is_shown), 0)
            || ' more of the same kinds, in the table checks.input_faults'
        ))
    end as is_open
from lines
