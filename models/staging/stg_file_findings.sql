-- One row per fault or warning that the reader met.
select
    severity,
    file,
    "row",
    message
from {{ source('dataset', 'file_findings') }}
