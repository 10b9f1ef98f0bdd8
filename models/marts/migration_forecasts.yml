version: 2

models:
  - name: migration_forecasts
    description: >
      One row per scenario, area, year and model. Net migration of the household population for the
      microsimulation: its history, four forecasts, and what each scenario uses.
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
        description: The year that ends on 30 June.
      - name: model
        data_type: varchar
        description: >
          observed for a past year; mean, naive, drift or reversion for the four forecasts; and
          forecast for their mean after the scenario's overrides.
      - name: rate
        data_type: double
        description: Net migrants per person in the household population at the start of the year. Null where there is no one.
      - name: net_migration
        data_type: double
        description: >
          People a year, without changes in group quarters and students. Forecasts are at the launch's
          population; components_of_change has the simulated numbers.
