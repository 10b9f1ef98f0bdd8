version: 2

models:
  - name: school_backtests
    description: >
      One row per district, area, earlier launch year and later year whose count hides no grade. The
      errors of the totals.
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
      - name: launch_year
        data_type: integer
        description: The last fall that the projection saw.
      - name: year
        data_type: integer
        description: The fall of this year.
      - name: projected
        data_type: double
        description: The students projected for kindergarten to grade 12.
      - name: actual
        data_type: double
        description: Those counted.
      - name: percent_error
        data_type: double
        description: Positive where the projection was too high.
      - name: lower_bound
        data_type: double
        description: The lower end of the 80% interval of the total.
      - name: upper_bound
        data_type: double
        description: Its upper end.
