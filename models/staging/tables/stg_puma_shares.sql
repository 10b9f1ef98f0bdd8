-- One row per microdata area, vintage of its boundaries, and locality.
{% call typed_rows(
    'puma_shares', required=['puma', 'area_id', 'share'], optional=['vintage'],
    vintage='2000, 2010 or 2020, the census from which the PUMA was drawn'
) %}
    puma,
    if(vintage in ('2000', '2010', '2020'), try_cast(vintage as integer), null) as vintage,
    area_id,
    {{ parse_share('share') }} as share
{% endcall %}
