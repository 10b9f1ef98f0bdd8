version: 2

models:
  - name: mid_decade_errors
    description: >
      One row per method, region or locality, launch year and scored year.
      As backtest_errors, for the launches from an estimate midway between two censuses.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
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
        description: "The year of the estimate that the backtest starts from. It sees nothing later."
      - name: year
        data_type: integer
        description: "The year of the census that scores the projection."
      - name: horizon
        data_type: integer
        description: "Years from the launch to the census that scores it."
      - name: size_class
        data_type: varchar
        description: "The locality's size at the launch, or regions."
      - name: launch_population
        data_type: double
        description: "The population at the launch."
      - name: projected
        data_type: double
        description: "The projected population."
      - name: actual
        data_type: double
        description: "The census count."
      - name: percent_error
        data_type: double
        description: "100 x (projected / actual - 1); null where the count is zero."
      - name: lower_80
        data_type: double
        description: "The lower end of the 80% interval, as it was known at the launch."
      - name: upper_80
        data_type: double
        description: "The upper end of the 80% interval, as it was known at the launch."
      - name: lower_95
        data_type: double
        description: "The lower end of the 95% interval, as it was known at the launch."
      - name: upper_95
        data_type: double
        description: "The upper end of the 95% interval, as it was known at the launch."
      - name: is_revised
        data_type: boolean
        description: >
          Whether the estimates seem revised to meet the next census, which flatters the backtest.
          Null where none lies near enough to that census to tell.
