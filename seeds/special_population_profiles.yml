version: 2

seeds:
  - name: special_population_profiles
    description: >
      Stated assumptions, not measurements: the percent of people of an age and sex who live in each
      type of group quarters, or are students outside them. Only their proportions are used.
    config:
      column_types:
        kind: varchar
        age_start: integer
        age_end: integer
        female: double
        male: double
