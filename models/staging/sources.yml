version: 2

sources:
  - name: dataset
    description: >
      The files of the dataset folder as text, with each row's file name and number. Only one model
      may read each table, because reading it loads it.
    schema: "{{ target.schema ~ '_cohortcast_' if project_name != 'cohortcast' }}raw"
    config:
      meta:
        plugin: dataset
    tables:
      - name: areas
      - name: area_changes
      - name: population_totals
      - name: population_by_age
      - name: components
      - name: births
      - name: deaths
      - name: group_quarters
      - name: households
      - name: boundaries
      - name: college_areas
      - name: enrollment
      - name: school_enrollment
      - name: district_changes
      - name: area_groups
      - name: indicators
      - name: estimate_candidates
      - name: estimate_equation
      - name: controls
      - name: adjacency
      - name: reference_mortality
      - name: race_controls
      - name: race_bridge
      - name: puma_shares
      - name: birth_records
      - name: death_records
      - name: overrides
      - name: planned_changes
      - name: capacity
      - name: reviewed_flags
      - name: participation_rates
      - name: labor_force
      - name: fixed_estimates
      - name: acs_persons
      - name: bls_county_labor_force
      - name: census_county_series
      - name: census_county_characteristics
      - name: census_decennial_tables
      - name: census_annual_tables
      - name: census_county_adjacency
      - name: census_town_crosswalk
      - name: census_tract_relationships
      - name: census_delineation
      - name: census_projected_rates
      - name: ssa_life_tables
      - name: cdc_wonder
      - name: settings
      - name: manifest
      - name: files
      - name: parts
      - name: file_findings
      - name: reader
