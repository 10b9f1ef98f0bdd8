version: 2

models:
  - name: projection_by_age_sex
    description: >
      One row per method, scenario, area, year, sex and age group. Projections for regions and
      localities.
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
      - name: age_group
        data_type: varchar
        description: The group as text, from 0-4 to 85+.
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: "{{ doc('persons') }}"
