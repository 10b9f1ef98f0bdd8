version: 2

models:
  - name: projection_totals
    description: >
      One row per method, scenario, area and year. Projected totals.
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
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: "{{ doc('persons') }}"
      - name: layer
        data_type: varchar
        description: "{{ doc('layer') }}"
