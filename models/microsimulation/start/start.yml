version: 2

models:
  - name: ms_census_ages
    description: One row per locality, census, sex, single age and race as given.
  - name: ms_census_races
    description: One row per locality, sex, age and race of the last census, after reweighting.
  - name: ms_census_cells
    description: One row per locality, census, sex, age and race that has anyone, in whole persons.
  - name: ms_census_residences
    description: The same cells, with their people in group quarters and their students.
  - name: ms_starting_population
    description: One row per locality, sex, age and race. The three residences sum to the census.
  - name: ms_start_notes
    description: One row per area and cause. Either its message or its fallback may be null.
  - name: ms_years
    description: One row per locality and simulated year.
  - name: ms_special_profiles
    description: One row per special population, sex and age. Each one's weights sum to one.
  - name: ms_race_bridge
    description: One row per region, race and bridged race. A race's shares sum to one.
  - name: ms_acs_races
    description: One row per region and ACS race that matches one of its own.
  - name: ms_donors
    description: One row per locality, year, sex, age and race of the ACS arrivals.
  - name: ms_children
    description: One row per region, couple and child's race. A couple's shares sum to one.
  - name: ms_partners
    description: One row per region, mother's race and father's race. A mother's shares sum to one.
