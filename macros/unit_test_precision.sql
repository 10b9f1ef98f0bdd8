{#
    dbt's comparison in a unit test, but of doubles to five digits, as a worked example gives them.
#}
{% macro get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) -%}
    {%- for side, rows in {'actual': main_sql, 'expected': expected_fixture_sql}.items() %}
    {{ 'union all' if not loop.first }}
    select
        {%- for name in expected_column_names %}
        case typeof({{ name }})
            when 'DOUBLE' then printf('%.5g', {{ name }}::varchar::double + 0)
            when 'DOUBLE[]' then [printf('%.5g', round(x, 4) + 0) for x in {{ name }}::varchar::double[]]::varchar
            else {{ name }}::varchar
        end as {{ name }},
        {%- endfor %}
        '{{ side }}' as actual_or_expected
    from ({{ rows }}
    )
    {%- endfor %}
{%- endmacro %}
