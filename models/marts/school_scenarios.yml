version: 2

models:
  - name: school_scenarios
    description: >
      One row per scenario, district, year and grade, with a row for the total. The baseline is
      school_projections, and each other scenario moves it with the forecast's children.
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: district
        data_type: varchar
        description: The district's name.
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
      - name: grade
        data_type: varchar
        description: K, 1 to 12, or total.
      - name: students
        data_type: double
        description: The students in the fall.
