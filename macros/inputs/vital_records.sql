{# One row per record. Where an area was split, a record follows its largest part. #}
{% macro vital_records(rows) -%}
    select * exclude (weight, observed_on, faults) from ({{ on_todays_boundaries(with_record_regions(rows)) }})
    qualify row_number() over (partition by source_file, source_row order by weight desc, area_id) = 1
{%- endmacro %}
