-- One row per microdata area and locality.
{% call typed_rows('puma_shares', required=['puma', 'area_id', 'share']) %}
    puma,
    area_id,
    {{ parse_share('share') }} as share
{% endcall %}
