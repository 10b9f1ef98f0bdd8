{# The size classes of the backtests. Regions are a class of their own. #}
{% macro size_class(level, population) -%}
    case
        when {{ level }} = 'region' then 'regions'
        when {{ population }} < 2500 then 'under 2,500'
        when {{ population }} < 10000 then '2,500 to 9,999'
        when {{ population }} < 50000 then '10,000 to 49,999'
        when {{ population }} < 250000 then '50,000 to 249,999'
        else '250,000 and over'
    end
{%- endmacro %}
