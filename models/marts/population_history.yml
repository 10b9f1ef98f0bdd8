version: 2

models:
  - name: population_history
    description: >
      One row per area and date. The observed totals, on today's boundaries.
    columns:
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
      - name: date
        data_type: date
        description: The day that the total refers to.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: basis
        data_type: varchar
        description: census or estimate.
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
