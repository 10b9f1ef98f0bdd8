version: 2

models:
  - name: projection_by_age_sex_race
    description: >
      One row per method, scenario, area, year, sex, single age and race. The microsimulation in
      full detail, for regions and localities.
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
        description: "The year, on 1 July."
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: "Age at last birthday; 100 stands for 100 and over."
      - name: race
        data_type: varchar
        description: "Race or Hispanic origin, as the inputs name it; all where they have none."
      - name: persons
        data_type: bigint
        description: "Whole persons: the median of the runs, rounded so that the cells add up to the area."
