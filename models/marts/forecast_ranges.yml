version: 2

models:
  - name: forecast_ranges
    description: >
      One row per scenario, area, year, measure and coverage. How far the forecast's main figures
      may be from the truth. Places have the population alone. Bounds do not add up.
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
      - name: measure
        data_type: varchar
        description: population, age_0_17, age_5_17, age_18_64, age_65_plus, age_85_plus, households or labor_force.
      - name: coverage
        data_type: double
        description: The share of outcomes that the range should hold, 0.8 or 0.95.
      - name: value
        data_type: double
        description: The forecast's figure.
      - name: lower_bound
        data_type: double
        description: The low end of the range.
      - name: upper_bound
        data_type: double
        description: The high end of the range.
      - name: is_scored
        data_type: boolean
        description: "{{ doc('is_scored') }}"
