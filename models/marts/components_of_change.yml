version: 2

models:
  - name: components_of_change
    description: >
      One row per method, scenario, area and step. Births, deaths and net migration in each step of
      a projection: five years for cohort_component, one for microsimulation.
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
        description: The year in which the step ends.
      - name: population_start
        data_type: double
        description: The population at the start of the step.
      - name: births
        data_type: double
        description: Births during the step.
      - name: deaths
        data_type: double
        description: Deaths during the step.
      - name: net_migration
        data_type: double
        description: Arrivals less departures during the step.
      - name: adjustment
        data_type: double
        description: Any other change, such as meeting a control total. Zero for cohort_component.
      - name: population_end
        data_type: double
        description: population_start + births - deaths + net_migration + adjustment.
