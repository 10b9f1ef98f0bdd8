{# No two rows share the key, and no part of the key is null. #}
{% test unique_key(model, columns) %}
select
    {{ columns | join(', ') }},
    1 as expected_rows,
    count(*) as actual_rows
from {{ model }}
group by {{ columns | join(', ') }}
having count(*) > 1 or {{ columns | join(' is null or ') }} is null
{% endtest %}
