version: 2

models:
  - name: census_series
    description: One row per region and census, or one without dates for a region that has none.
  - name: input_acs_persons
    description: One row per ACS person record that the build may see.
  - name: input_adjacency
    description: One row per area and neighbor, in both directions.
  - name: input_age_groups
    description: One row per area, date, sex and each of 18 age groups.
  - name: input_ages
    description: One row per area, date, sex, age group as given and race, scaled to the total.
  - name: input_ages_as_given
    description: One row per area, date, sex, age group as given and race, before any scaling.
  - name: input_area_changes
    description: One row per old area and area that took part of it.
  - name: input_areas
    description: One row per area of today in the chosen regions.
  - name: input_birth_records
    description: One row per birth.
  - name: input_births
    description: One row per area, span of years and mother's age group.
  - name: input_censuses
    description: One row per region and census day.
  - name: input_college_areas
    description: One row per area whose treatment of students the user chose.
  - name: input_components
    description: One row per area and year ending on 30 June.
  - name: input_controls
    description: One row per scenario, area and year with a control total.
  - name: input_death_records
    description: One row per death.
  - name: input_deaths
    description: One row per area, span of years, sex and age group.
  - name: input_enrollment
    description: One row per area, year and campus.
  - name: input_estimate_candidates
    description: One row per candidate equation and indicator.
  - name: input_estimate_equation
    description: One row per term of the user's equation.
  - name: input_findings
    description: One row per warning or note about the inputs.
  - name: input_group_quarters
    description: One row per area, date, type, sex, age group and race, as far as given.
  - name: input_indicators
    description: One row per area, year and indicator.
  - name: input_overrides
    description: One row per scenario, area, year and measure.
  - name: input_puma_shares
    description: One row per microdata area, vintage and locality.
  - name: input_race_bridge
    description: One row per race and bridged race.
  - name: input_race_controls
    description: One row per area, date, sex, age group and race.
  - name: input_reference_mortality
    description: One row per source, year, sex and age.
  - name: input_totals
    description: One row per area and date.
  - name: scenarios
    description: One row per scenario, the baseline included.
  - name: input_planned_changes
    description: One row per planned change.
  - name: input_households
    description: One row per area, date and householder's age group, as far as given.
  - name: input_boundaries
    description: One row per shape of an area, as GeoJSON in longitude and latitude.
  - name: input_place_parts
    description: One row per place, locality that it lies in, and date.
  - name: input_unrevised_estimates
    description: One row per area and date, and per sex and age group where ages were revised.
  - name: input_school_enrollment
    description: One row per district, year and grade from kindergarten to 12.
  - name: input_districts
    description: One row per area and name or id under which a school district reported.
  - name: input_area_groups
    description: One row per group and area, whether or not that is built.
  - name: input_capacity
    description: One row per scenario, place and year from which a limit holds.
  - name: input_fixed_estimates
    description: One row per locality and year whose estimate the office has fixed.
  - name: input_labor_force
    description: One row per area and year.
  - name: input_participation_rates
    description: One row per area, year, sex and age group.
  - name: input_reviewed_flags
    description: One row per area and review flag that a person has looked at.
