version: 2

seeds:
  - name: setting_rules
    description: >
      One row per setting. Its type is boolean, date, integer, number or text, or a list: integers or
      texts. Spaces part the choices, and the items of a default. The minimum of texts is their count.
    config:
      column_types:
        name: varchar
        type: varchar
        default_value: varchar
        minimum: varchar
        maximum: varchar
        choices: varchar
        description: varchar
