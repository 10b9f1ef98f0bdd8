version: 2

models:
  - name: stg_census_county_years
    description: One row per row of the Census Bureau's county files that have YEAR codes.
  - name: stg_census_year_codes
    description: One row per file with YEAR codes, with the series and the decade that they are of.
