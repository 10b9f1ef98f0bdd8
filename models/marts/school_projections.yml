version: 2

models:
  - name: school_projections
    description: >
      One row per district, area, year and grade. Enrollment from the last fall on, in the grades
      that a district teaches.
    columns:
      - name: district
        data_type: varchar
        description: The district's name as given, or else its area's id.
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
        description: The fall of this year.
      - name: grade
        data_type: varchar
        description: K, 1 to 12, or total for their sum.
      - name: students
        data_type: double
        description: Unrounded. In the first year, as given, with any hidden grade filled in.
      - name: lower_bound
        data_type: double
        description: The lower end of the 80% interval of the total.
      - name: upper_bound
        data_type: double
        description: Its upper end.
      - name: district_id
        data_type: varchar
        description: The district's id, where the enrollment gives one.
