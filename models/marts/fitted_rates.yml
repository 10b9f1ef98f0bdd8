version: 2

models:
  - name: fitted_rates
    description: >
      One row per measure, area, year and group. Each calendar year's rates from its own window,
      before any scaling to the launch.
    columns:
      - name: measure
        data_type: varchar
        description: "{{ doc('vital_measure') }}"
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
        description: "{{ doc('window_year') }}"
      - name: sex
        data_type: varchar
        description: "`female` or `male`; null where the counts are of both."
      - name: age_start
        data_type: integer
        description: "{{ doc('age_start') }}"
      - name: age_end
        data_type: integer
        description: "{{ doc('age_end') }}"
      - name: rate
        data_type: double
        description: Fitted events per person-year.
      - name: exposure
        data_type: double
        description: Person-years at risk. Null where the area has no count.
      - name: observed
        data_type: double
        description: The published count; a yearly mean if pooled. Null where suppressed or absent.
      - name: fitted
        data_type: double
        description: The rate times the exposure.
