version: 2

models:
  - name: simulated_register
    description: >
      One row per simulated person in one run, locality and year, before any re-benchmarking. Empty
      unless register_area and register_year are set.
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: run
        data_type: integer
        description: "The run, counted from 1."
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
      - name: person
        data_type: bigint
        description: "A row number. It does not follow a person from one year to another."
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: "Age at last birthday; 100 stands for 100 and over."
      - name: race
        data_type: varchar
        description: "Race or Hispanic origin, as the inputs name it; all where they have none."
      - name: residence
        data_type: varchar
        description: "household, group_quarters, or student (one who lives outside group quarters)."
