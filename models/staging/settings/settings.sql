-- Every setting as a typed column. `replace` is a permission for one build, and shapes no figure.
{%- set types = {
    'number': '[1]::double', 'integer': '[1]::bigint', 'boolean': '[1]::boolean', 'date': '[1]::date',
    'text': '[1]', 'texts': '', 'integers': '::integer[]',
} %}
select
    {%- for name, type in setting_types() if name != 'replace' %}
        (any_value(items) filter (where name = '{{ name }}')){{ types[type] }}
            as "{{ name }}"{{ ',' if not loop.last }}
    {%- endfor %}
from {{ ref('setting_values') }}
