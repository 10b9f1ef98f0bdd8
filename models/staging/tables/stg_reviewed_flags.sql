-- One row per area and review flag that a person has looked at.
{% call typed_rows('reviewed_flags', required=['area_id', 'flag', 'note'], note='a reason') %}
    area_id,
    lower(flag) as flag,
    note
{% endcall %}
