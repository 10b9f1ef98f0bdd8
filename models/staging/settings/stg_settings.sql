-- Every value given for a setting, as text. The command line holds over dbt's vars, and those hold
-- over the dataset's settings.yml. An item that is no plain value is null.
{%- set known = setting_types() | map(attribute=0) | list %}
{#- A project that has installed this one has vars of its own. #}
{%- set typed = invocation_args_dict.get('vars') or {} if project_name == 'cohortcast' else {} %}
select
    name,
    items,
    is_list,
    source_file,
    source_row,
    if(source_file is null, 3, 1) as precedence
from {{ source('dataset', 'settings') }}
{%- for name in (known + typed | list) | unique if var(name, 'not given') != 'not given' %}
    {%- set value = var(name) %}
    {%- set is_list = value is sequence and value is not string and value is not mapping %}
    union all
    select
        {{ sql_literal(name) }} as name,
        {{ sql_literal(value if is_list or value is none else [value]) }}::varchar[] as items,
        {{ is_list }} as is_list,
        null as source_file,
        null as source_row,
        2 as precedence
{%- endfor %}
