version: 2

models:
  - name: labor__ages
    description: One row per scenario, area, year, sex and age group from 16.
