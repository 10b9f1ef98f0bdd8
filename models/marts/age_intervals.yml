version: 2

models:
  - name: age_intervals
    description: >
      One row per method, scenario, area, year, age group and coverage. How far each age group of the
      ensemble and the forecast, both sexes together, may be from the truth. Bounds do not add up.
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
        description: "{{ doc('year') }}"
      - name: age_start
        data_type: integer
        description: "{{ doc('age_start') }}"
      - name: age_end
        data_type: integer
        description: "{{ doc('age_end') }}"
      - name: age_group
        data_type: varchar
        description: The group as people write it, such as 20-24.
      - name: coverage
        data_type: double
        description: The chance that the interval holds the truth, 0.8 or 0.95.
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: lower_bound
        data_type: double
        description: The lower end of the interval.
      - name: upper_bound
        data_type: double
        description: The upper end of the interval.
      - name: is_scored
        data_type: boolean
        description: "{{ doc('is_scored') }}"
