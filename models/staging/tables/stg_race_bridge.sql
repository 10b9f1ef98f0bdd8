-- One row per race and bridged race.
with

typed as (
    select
        source_file,
        source_row,
        lower(race) as race,
        lower(bridged_race) as bridged_race,
        {{ parse_share('share') }} as share,
        raw
    from {{ source('dataset', 'race_bridge') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['race', 'bridged_race', 'share']) }} as faults
from typed
