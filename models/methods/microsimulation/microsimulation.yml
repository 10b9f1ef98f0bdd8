version: 2

models:
  - name: microsimulation__acs_races
    description: One row per region and ACS race that matches one of its own.
  - name: microsimulation__ages
    description: One row per scenario, locality, year, sex and age group.
  - name: microsimulation__children
    description: One row per region, couple and child's race. A couple's shares sum to one.
  - name: microsimulation__components
    description: One row per scenario, locality or region, and step.
  - name: microsimulation__donors
    description: One row per locality, year, sex, age and race of the ACS arrivals.
  - name: microsimulation__findings
    description: One row per area and cause.
  - name: microsimulation__migration_by_age
    description: One row per locality and age group. Arrivals less departures are the net forecast.
  - name: microsimulation__migration_findings
    description: One row per area and cause.
  - name: microsimulation__migration_models
    description: One row per locality, year and model. The model of a past year is `observed`.
  - name: microsimulation__net_migration
    description: One row per scenario, locality and year after the launch.
  - name: microsimulation__partners
    description: One row per region, mother's race and father's race. A mother's shares sum to one.
  - name: microsimulation__population
    description: >
      One row per scenario, locality and step: the median of the runs, re-benchmarked. `persons`
      lists the cells by age, sex and race, and `run_totals` each run's total.
    data_tests:
      - steps_balance:
          name: simulated_steps_balance
          arguments:
            start: ref('microsimulation__starting_population')
      - steps_keep_to_observations:
          name: simulation_passes_through_the_estimates
          arguments:
            steps: ref('microsimulation__steps')
            records: ref('microsimulation__records')
  - name: microsimulation__race_bridge
    description: One row per region, race and bridged race. A race's shares sum to one.
  - name: microsimulation__rates
    description: One row per scenario, locality and year. Each list holds the ages 0 to 100+.
    data_tests:
      - rates_are_complete:
          name: rates_are_complete_and_finite
      - rates_yield_launch_events:
          name: rates_yield_the_launch_events
  - name: microsimulation__records
    description: One row per event, locality, step and set of traits, with the number of records. Those without `has_area` named no locality.
  - name: microsimulation__special_profiles
    description: One row per special population, sex and age. Each one's weights sum to one.
  - name: microsimulation__starting_population
    description: One row per locality, sex, age and race. The three residences sum to the census.
  - name: microsimulation__steps
    description: One row per scenario, locality and step. A step ends on 1 July of its year.
  - name: microsimulation__years
    description: One row per locality and simulated year.
