-- The counties' yearly averages in the Local Area Unemployment Statistics. A county's code is CN,
-- its FIPS code and eight zeros. N.A. stands where no estimate was made.
select
    source_file,
    source_row,
    code[3:7] as area_id,
    {{ parse_year('year') }} as year,
    {{ parse_amount('events') }} as labor_force
from {{ source('dataset', 'bls_county_labor_force') }}
where regexp_full_match(code, 'CN\d{13}') and labor_force is not null
