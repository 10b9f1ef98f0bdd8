{#
    The keys whose parts do not add up to their total, with both figures and the gap. A null or NaN
    on either side fails, and so do parts without exactly one total.
#}
{% macro sum_gaps(parts, totals, key, value, every_total_has_parts) -%}
    {%- set columns = key | join(', ') -%}
    with

    sums as (
        select {{ columns }}, if(count({{ value }}) = count(*), sum({{ value }}), null)::double as actual
        from {{ parts }}
        group by {{ columns }}
    ),

    controls as (
        select {{ columns }}, if(count(*) = 1, max({{ value }}), null)::double as expected
        from {{ totals }}
        group by {{ columns }}
    )

    select {{ columns }}, expected, actual, actual - expected as gap
    from sums
    {{ 'full' if every_total_has_parts else 'left' }} join controls using ({{ columns }})
    -- A hundredth of a person is far above the error of summing doubles, and far below one person.
    where not coalesce(isfinite(actual - expected) and abs(actual - expected) <= 0.01, false)
{%- endmacro %}
