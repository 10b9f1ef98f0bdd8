version: 2

models:
  - name: households__residents
    description: One row per scenario, locality and year, with a list of its age groups in households.
  - name: households__totals
    description: One row per scenario, region or locality, and year.
  - name: households__stock
    description: One row per locality with a count or an estimate of housing units.
  - name: households__ages
    description: One row per scenario, area, year and ten-year group of householders.
