version: 2

models:
  - name: place_by_age_sex
    description: >
      One row per scenario, place, year, sex and age group. The forecast, for the places that have
      a count of ages.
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
      - name: layer
        data_type: varchar
        description: "{{ doc('layer') }}"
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
      - name: age_group
        data_type: varchar
        description: "{{ doc('age_group') }}"
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: "{{ doc('persons') }}"
