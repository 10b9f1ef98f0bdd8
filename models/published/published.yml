version: 2

models:
  - name: published__ages
    description: One row per method, area, year, sex and set of scenarios with the same figures.
  - name: published__single_ages
    description: One row per area, year, sex and set of scenarios with the same figures.
  - name: published__races
    description: One row per area, year, sex and set of scenarios with the same figures.
  - name: published__migration
    description: One row per area, year, sex and set of scenarios with the same figures.
  - name: published__simulated_ages
    description: One row per area, year and set of scenarios with the same figures.
  - name: published__age_intervals
    description: One row per method, area, year and set of scenarios with the same figures.
  - name: published__life_tables
    description: One row per method, area, year, sex and set of scenarios with the same figures.
  - name: published__fertility
    description: One row per method, area, year and set of scenarios with the same figures.
  - name: published__place_ages
    description: One row per place, year and set of scenarios with the same figures.
  - name: published__labor_force
    description: One row per area, year and set of scenarios that have the same figures.
  - name: published__ranges
    description: One row per area, year and set of scenarios that have the same figures.
