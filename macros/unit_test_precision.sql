{# dbt's comparison in a unit test, but of doubles to five digits, as a worked example gives them. #}
{% macro get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) -%}
    {%- for side, rows in {'actual': main_sql, 'expected': expected_fixture_sql}.items() %}
    {{ 'union all' if not loop.first }}
    select
        {%- for name in expected_column_names %}
        if(typeof({{ name }}) = 'DOUBLE', printf('%.5g', {{ name }}::varchar::double + 0), {{ name }}::varchar) as {{ name }},
        {%- endfor %}
        '{{ side }}' as actual_or_expected
    from ({{ rows }}
    )
    {%- endfor %}
{%- endmacro %}
