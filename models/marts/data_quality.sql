{% call publish('all') %}
select * replace ("row"::bigint as "row") from {{ ref('method_findings') }}
where severity != 'fallback'
{% endcall %}
