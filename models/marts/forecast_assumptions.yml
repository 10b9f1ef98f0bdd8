version: 2

models:
  - name: forecast_assumptions
    description: >
      One row per scenario, area and year. What the forecast assumes or implies, and where each
      figure came from.
    columns:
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
        description: "{{ doc('year') }}"
      - name: tfr
        data_type: double
        description: The total fertility rate of all resident women.
      - name: life_expectancy
        data_type: double
        description: At birth, as the mean of the two sexes'.
      - name: net_migration_rate
        data_type: double
        description: The year's net migrants per person at its start; 0.01 is 1%. Null at the launch.
      - name: immigration
        data_type: double
        description: Net international migrants a year, the level that immigration_scale scales. Null if not given.
      - name: tfr_source
        data_type: varchar
        description: overrides, trend or constant.
      - name: life_expectancy_source
        data_type: varchar
        description: overrides, trend, reference_mortality, mortality_improvement or constant.
      - name: net_migration_source
        data_type: varchar
        description: ensemble for ten years and then held, and any of overrides, planned_changes and controls.
      - name: immigration_source
        data_type: varchar
        description: components, overrides or not given.
