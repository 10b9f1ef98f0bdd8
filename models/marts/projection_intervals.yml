version: 2

models:
  - name: projection_intervals
    description: >
      One row per method, scenario, area, year and coverage. How far each projected total may be
      from the truth. Bounds do not add up: a region has its own.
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
      - name: coverage
        data_type: double
        description: "The share of outcomes that the interval is meant to hold: 0.8 or 0.95."
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: lower_bound
        data_type: double
        description: "The lower end of the interval, in people."
      - name: upper_bound
        data_type: double
        description: "The upper end of the interval, in people."
      - name: calibration
        data_type: varchar
        description: "What set the width: backtests (this dataset's own errors) or national (US counties')."
      - name: is_scored
        data_type: boolean
        description: "{{ doc('is_scored') }}"
