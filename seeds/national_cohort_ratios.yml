version: 2

seeds:
  - name: national_cohort_ratios
    description: >
      Each five-year group of the United States at a census, over the same cohort ten years before
      (85 and over, over 75 and over). Worked out by scripts/national_cohort_ratios.py from the US
      Census Bureau's county figures, for the counties that have ages at both dates.
    config:
      column_types:
        census_year: integer
        sex: varchar
        age_start: integer
        ratio: double
