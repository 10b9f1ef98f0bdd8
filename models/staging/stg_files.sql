-- One row per file that was read.
select
    file,
    read_as,
    "rows",
    sha256
from {{ source('dataset', 'files') }}
