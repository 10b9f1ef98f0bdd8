version: 2

seeds:
  - name: age_groups
    description: The eighteen age groups of the marts. The last is open.
    config:
      column_types:
        age_start: integer
        age_end: integer
        age_group: varchar
  - name: trend_rules
    description: >
      The Weldon Cooper Center's rules for totals. Each decade's step continues the change seen from
      base_from to base_to. C0, C1 and C2 are the last three censuses, and E the latest estimate.
    config:
      column_types:
        rules: varchar
        level: varchar
        step: integer
        form: varchar
        starts_from: varchar
        base_from: varchar
        base_to: varchar
