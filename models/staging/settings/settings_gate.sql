-- Stops the build with one message that lists the wrong settings.
select
    case
        when count(*) = 0 then true
        else error('Wrong settings:' || string_agg(
            concat(chr(10), source_file || ', row ' || source_row || ': ', message),
            '' order by source_row, message
        ))
    end as is_open
from {{ ref('setting_faults') }}
