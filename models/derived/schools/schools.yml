version: 2

models:
  - name: schools__history
    description: One row per district, year that it reported, and grade.
  - name: schools__launches
    description: One row per district and launch year.
  - name: schools__births
    description: One row per area that has districts and births, launch, and year of birth.
  - name: schools__ratios
    description: One row per district, launch year and grade that it then taught.
  - name: schools__grades
    description: One row per district, launch year, year and grade.
  - name: schools__totals
    description: One row per district, launch year and year.
  - name: schools__sums
    description: One row per district that is the sum of others, and so is left out.
  - name: schools__endings
    description: One row per district, with its last fall and whether it has ended.
  - name: schools__jumps
    description: One row per district, launch year, year and grade whose step sets no ratio.
  - name: schools__findings
    description: One row per warning or note about the enrollment.
  - name: schools__scenarios
    description: One row per scenario, district, year and grade, with a total.
