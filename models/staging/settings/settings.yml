version: 2

models:
  - name: stg_settings
    description: One row per value given for a setting, in settings.yml or as a var.
  - name: setting_faults
    description: One row per wrong value.
  - name: settings_gate
    description: One row, written only if every setting is right.
  - name: setting_values
    description: One row per setting.
  - name: settings
    description: One row, with a column for each setting.
  - name: listed_methods
    description: One row per method in the setting `methods`.
