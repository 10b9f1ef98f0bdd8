-- One row per race and bridged race.
{% call typed_rows('race_bridge', required=['race', 'bridged_race', 'share']) %}
    lower(race) as race,
    lower(bridged_race) as bridged_race,
    {{ parse_share('share') }} as share
{% endcall %}
