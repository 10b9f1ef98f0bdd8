version: 2

models:
  - name: sim_records
    description: One row per event, locality, step and set of traits, with the number of records.
  - name: sim_steps
    description: One row per scenario, locality and step. A step ends on 1 July of its year.
  - name: simulated_population
    description: >
      One row per scenario, locality and step: the median of the runs, re-benchmarked. `persons`
      lists the cells by age, sex and race, and `run_totals` each run's total.
    data_tests:
      - steps_balance:
          name: simulated_steps_balance
          arguments:
            start: ref('ms_starting_population')
      - steps_keep_to_observations:
          name: simulation_passes_through_the_estimates
          arguments:
            steps: ref('sim_steps')
            records: ref('sim_records')
  - name: sim_components
    description: One row per scenario, locality or region, and step.
  - name: sim_ages
    description: One row per scenario, locality, year, sex and age group.
  - name: sim_status
    description: One row per region.
  - name: sim_findings
    description: One row per area and cause.
