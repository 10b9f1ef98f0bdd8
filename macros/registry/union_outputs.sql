{# The columns of each kind of output that several methods give. #}
{% macro output_columns(kind) %}
    {% set key = 'launch_id varchar, scenario varchar, region_id varchar, area_id varchar, year integer, ' %}
    {{ return({
        'totals': key ~ 'population double',
        'ages': key ~ 'sex varchar, age_start integer, population double',
        'components': key ~ 'population_start double, births double, deaths double, '
            ~ 'net_migration double, adjustment double, population_end double',
        'life_tables': key ~ 'sex varchar, age_start integer, age_end integer, '
            ~ 'mx double, qx double, lx double, person_years double, ex double',
        'fertility_rates': key ~ 'age_start integer, age_end integer, rate double, tfr double, repair varchar',
        'estimates': 'region_id varchar, area_id varchar, date date, population double',
        'status': 'region_id varchar, status varchar, reason varchar, launch_year integer, fallbacks varchar',
        'findings': 'severity varchar, area_id varchar, message varchar',
    }[kind].split(', ')) }}
{% endmacro %}

{# The methods that run and give one kind of output. #}
{% macro methods_giving(kind) %}
    {% set methods = [] %}
    {% for part in registered_parts() if part.enabled and kind in part.outputs %}
        {% do methods.append(part.method) %}
    {% endfor %}
    {{ return(methods) }}
{% endmacro %}

{# One kind of output from every method that runs, under the method's name. Empty if none gives it. #}
{% macro union_outputs(kind) -%}
    {%- set columns = output_columns(kind) -%}
    select null::varchar as method
    {%- for column in columns %}, null::{{ column.split()[1] }} as {{ column.split()[0] }}{% endfor %}
    where false
    {%- for part in registered_parts() if part.enabled and kind in part.outputs %}
    union all
    select {{ sql_literal(part.method) }}
    {%- for column in columns %}, {{ column.replace(' ', '::') }}{% endfor %}
    from {{ ref(part.outputs[kind]) }}
    {%- endfor %}
{%- endmacro %}

{# The same, with only those years of a backtest that a later census can score. #}
{% macro scored_outputs(kind) -%}
    select * from ({{ union_outputs(kind) }})
    where launch_id = 'current' or (launch_id, region_id, year) in (
        select (launch_id, region_id, year(date)::integer)
        from {{ ref('launches') }} inner join {{ ref('input_censuses') }} using (region_id)
        where date > cutoff
    )
{%- endmacro %}

{# Makes a model wait for every output of the methods that run, and so for their tests. #}
{% macro wait_for_outputs() -%}
    {%- for part in registered_parts() if part.enabled -%}
        {%- for name in part.outputs.values() %}{% do ref(name) %}{% endfor -%}
    {%- endfor -%}
{%- endmacro %}

{# No rows, in the columns of the mart's contract: a method that is left out leaves no stale ones. #}
{% macro empty_mart() -%}
    select
    {%- for column in model.columns.values() %}
        null::{{ column.data_type }} as "{{ column.name }}"{{ ',' if not loop.last }}
    {%- endfor %}
    where false
{%- endmacro %}
