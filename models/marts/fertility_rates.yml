version: 2

models:
  - name: fertility_rates
    description: >
      One row per method, scenario, area, year and age group of women. The birth rates behind each
      projection.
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
      - name: rate
        data_type: double
        description: Births a year per resident woman, students and those in group quarters included.
      - name: tfr
        data_type: double
        description: The total fertility rate of the area and year, repeated in each of its rows.
      - name: repair
        data_type: varchar
        description: What was repaired as implausible; none, level, pattern or both.
