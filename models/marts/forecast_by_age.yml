version: 2

models:
  - name: forecast_by_age
    description: >
      One row per scenario, area, year, sex and single age. The forecast, for regions and
      localities.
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
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: The age in completed years. 100 stands for 100 and over.
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: "{{ doc('persons') }}"
