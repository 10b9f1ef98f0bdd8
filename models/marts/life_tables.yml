version: 2

models:
  - name: life_tables
    description: >
      One row per method, scenario, area, year, sex and age group. The period life tables behind
      each projection, for all residents.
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
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_start
        data_type: integer
        description: "{{ doc('age_start') }}"
      - name: age_end
        data_type: integer
        description: "{{ doc('age_end') }}"
      - name: mx
        data_type: double
        description: Deaths per person-year in the group.
      - name: qx
        data_type: double
        description: The probability of dying in the group, for someone who enters it.
      - name: lx
        data_type: double
        description: Survivors to age_start, of 100,000 births.
      - name: person_years
        data_type: double
        description: The years that those survivors live in the group.
      - name: ex
        data_type: double
        description: The years that someone aged age_start can expect to live.
