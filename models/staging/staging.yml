version: 2

models:
  - name: chosen_regions
    description: One row per region to build. No row means all.
  - name: geography_faults
    description: One row per fault in how areas nest, how they changed, and how their controls fit together.
  - name: input_faults
    description: One row per fault that stops the build.
  - name: input_gate
    description: One row, written only if the dataset has no fault. Every input waits for it.
  - name: listed_areas
    description: One row per area, of the user's or of the publishers' files.
  - name: published_areas
    description: One row per state or county that the publishers' files imply.
  - name: published_changes
    description: One row per old area and the area of today that it leads to.
  - name: published_counts
    description: One row per figure of people, homes or components that holds.
  - name: published_events
    description: One row per count of births or deaths that holds.
  - name: published_figures
    description: One row per figure that the publishers' files give the inputs.
  - name: published_findings
    description: One row per file and thing in it that the build does without.
  - name: published_rows
    description: One row per figure of any publisher's file, for its area as the file has it.
  - name: published_sets
    description: >
      One row per file, area, measure, date and standing: the figures that hold or give way
      together.
  - name: row_faults
    description: One row per unreadable value, repeated key, overlapping age group and unknown area.
  - name: stg_adjacency
    description: One row per area and neighbor.
  - name: stg_area_changes
    description: One row per pair of an old area and a new one.
  - name: stg_areas
    description: One row per area.
  - name: stg_birth_records
    description: One row per birth.
  - name: stg_births
    description: One row per area, span of years and mother's age group.
  - name: stg_cdc_wonder
    description: One row per area, period, sex and age of a WONDER export.
  - name: stg_census_annual_tables
    description: One row per county and date of the Bureau's annual workbooks.
  - name: stg_census_county_adjacency
    description: One row per county and neighbor.
  - name: stg_census_county_characteristics
    description: One row per figure of the Bureau's county files with a row a year.
  - name: stg_census_county_series
    description: One row per figure of the Bureau's county and town files with a column a year.
  - name: stg_census_decennial_tables
    description: One row per area and cell of a census table.
  - name: stg_census_projected_rates
    description: One row per year, sex and age of the national projections' rates.
  - name: stg_census_town_crosswalk
    description: One row per town of Connecticut.
  - name: stg_college_areas
    description: One row per area.
  - name: stg_components
    description: One row per area and year ending on 30 June.
  - name: stg_controls
    description: One row per scenario, area and year.
  - name: stg_death_records
    description: One row per death.
  - name: stg_deaths
    description: One row per area, span of years, sex and age group.
  - name: stg_enrollment
    description: One row per area, year and campus.
  - name: stg_estimate_candidates
    description: One row per model and indicator.
  - name: stg_estimate_equation
    description: One row per indicator, and one for the intercept.
  - name: stg_file_findings
    description: One row per fault or warning that the reader met.
  - name: stg_files
    description: One row per file that was read.
  - name: stg_group_quarters
    description: One row per area, date, type, sex, age group and race.
  - name: stg_indicators
    description: One row per area, year and indicator.
  - name: stg_overrides
    description: One row per scenario, area, year and measure.
  - name: stg_population_by_age
    description: One row per area, date, basis, sex, age group and race.
  - name: stg_population_totals
    description: One row per area, date and basis.
  - name: stg_puma_shares
    description: One row per microdata area and locality.
  - name: stg_race_bridge
    description: One row per race and bridged race.
  - name: stg_race_controls
    description: One row per area, date, sex, age group and race.
  - name: stg_reference_mortality
    description: One row per source, year, sex and age.
  - name: stg_ssa_life_tables
    description: One row per source, year, sex and age of Social Security's life tables.
  - name: stg_planned_changes
    description: One row per planned change.
  - name: stg_households
    description: One row per area, date and householder's age group.
  - name: stg_boundaries
    description: One row per shape.
  - name: published_parts
    description: One row per place, county and date.
  - name: published_holdings
    description: One row per area, measure, date and set of figures that holds for it.
  - name: stg_school_enrollment
    description: One row per district, year and grade.
  - name: stg_area_groups
    description: One row per group and area.
  - name: stg_census_delineation
    description: One row per metropolitan or micropolitan area and county.
  - name: group_faults
    description: One row per fault in area_groups.
  - name: stg_district_changes
    description: One row per district that took another name or joined another district.
  - name: stg_reader
    description: One row, with the version that read the dataset and whether that is the example.
  - name: last_build
    description: One row per method or topic, and region, of the marts that this build would replace.
    config:
      meta:
        marts_schema: "{{ target.schema }}"
  - name: project_steps
    description: One row per table of the project outside the marts.
  - name: built_steps
    description: One row per step of this build, so that a later release can drop those that it retires.
  - name: example_gate
    description: One row, written only if the example would replace no other dataset's figures.
  - name: stg_capacity
    description: One row per scenario, place and year from which a limit holds.
  - name: stg_census_tract_relationships
    description: One row per pair of a 2020 tract and a 2010 tract that share much of their land.
  - name: published_tracts
    description: One row per tract of 2020, in the states whose tracts were asked for.
  - name: published_tract_history
    description: One row per such tract that has a figure for 2010.
  - name: tract_states
    description: One row per state whose tracts were asked for.
  - name: stg_manifest
    description: One row per state that was fetched.
  - name: stg_fixed_estimates
    description: One row per locality and year whose estimate the office has fixed.
  - name: stg_labor_force
    description: One row per area and year.
  - name: stg_participation_rates
    description: One row per area, year, sex and age group.
  - name: stg_bls_county_labor_force
    description: One row per county and year.
  - name: stg_reviewed_flags
    description: One row per area and review flag that a person has looked at.
