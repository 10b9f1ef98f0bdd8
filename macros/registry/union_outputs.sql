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
        'unused_rows': 'severity varchar, area_id varchar, message varchar, file varchar, "row" bigint',
    }[kind].split(', ')) }}
{% endmacro %}

{#
    One kind of output from every listed method, under the method's name. A kind in a method's
    `shared_by_scenarios` is stored once for all the scenarios that have the same rates of its
    measure, and is repeated here for each.
#}
{% macro union_outputs(kind, among=none, even_if_left_out=false) -%}
    select * from (
    {%- for method, models in methods_giving(kind).items() if among is none or method in among %}
        {%- set measure = described_methods()[method].get('shared_by_scenarios', {}).get(kind) %}
        {{ 'union all' if not loop.first }}
        {%- for name in models %}
        {{ 'union all' if not loop.first }}
        select {{ sql_literal(method) }} as method
            {%- for column in output_columns(kind) %}, {{ column.replace(' ', '::') }} as {{ column.split()[0] }}{% endfor %}
        from {{ '(' ~ for_every_scenario(ref(name), measure) ~ ')' if measure else ref(name) }}
            {#- A shared layer holds the rows of several methods. #}
            {{ 'where method = ' ~ sql_literal(method) if name.startswith(('base__', 'rates__')) }}
        {%- endfor %}
    {%- endfor %}
    ) as outputs
    {{ 'where ' ~ method_is_listed('outputs.method') if not (among or even_if_left_out) }}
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
