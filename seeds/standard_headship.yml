version: 2

seeds:
  - name: standard_headship
    description: >
      Householders per person in households, by age group. Round figures, near those that the Puget
      Sound Regional Council compiled from the censuses for western metropolitan areas. Only their
      shape is used.
    config:
      column_types:
        age_start: integer
        headship: double
