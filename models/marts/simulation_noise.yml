version: 2

models:
  - name: simulation_noise
    description: >
      One row per method, scenario, area and year. How far the microsimulation's runs differ by
      chance alone. All runs share the same rates, so this is not forecast uncertainty.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: area_id
        data_type: varchar
        description: "{{ doc('area_id') }}"
      - name: area_name
        data_type: varchar
        description: "{{ doc('area_name') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: year
        data_type: integer
        description: "The year, on 1 July."
      - name: runs
        data_type: integer
        description: "How many runs there were."
      - name: population
        data_type: double
        description: "The published total."
      - name: lowest_run
        data_type: bigint
        description: "The lowest total of any run, after re-benchmarking."
      - name: highest_run
        data_type: bigint
        description: "The highest total of any run, after re-benchmarking."
      - name: standard_deviation
        data_type: double
        description: "Of the runs' totals; null for one run. Simulation noise, not forecast uncertainty."
