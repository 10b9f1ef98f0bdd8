-- One row per area and year ending on 30 June.
{% call typed_rows(
    'components', required=['area_id', 'year'],
    optional=['births', 'deaths', 'net_migration', 'international_migration']
) %}
    area_id,
    {{ parse_year('year') }} as year,
    {{ parse_count('births') }} as births,
    {{ parse_count('deaths') }} as deaths,
    {{ parse_net('net_migration') }} as net_migration,
    {{ parse_net('international_migration') }} as international_migration
{% endcall %}
