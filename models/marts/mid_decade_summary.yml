version: 2

models:
  - name: mid_decade_summary
    description: >
      One row per method, launch year, horizon, measure, size class and is_revised.
      As backtest_summary, for the launches from an estimate midway between two censuses.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: launch_year
        data_type: integer
        description: "The year of the estimate that the backtest starts from. It sees nothing later."
      - name: horizon
        data_type: integer
        description: "Years from the launch to the census that scores it."
      - name: measure
        data_type: varchar
        description: "total, or age_group: the eighteen groups of each locality, both sexes together."
      - name: size_class
        data_type: varchar
        description: "The localities' size at the launch; all, for every locality; or regions."
      - name: n
        data_type: bigint
        description: "How many totals or age groups were scored."
      - name: mape
        data_type: double
        description: "The mean absolute percent error."
      - name: median_ape
        data_type: double
        description: "The median absolute percent error."
      - name: bias
        data_type: double
        description: "The mean percent error; above zero where projections were too high."
      - name: coverage_80
        data_type: double
        description: "The percentage of counts inside the 80% interval; null where a method has none."
      - name: coverage_95
        data_type: double
        description: "The percentage of counts inside the 95% interval; null where a method has none."
      - name: interval_score
        data_type: double
        description: "The 80% interval's mean width plus ten times any miss, in logs times 100. Lower is better."
      - name: is_revised
        data_type: boolean
        description: >
          Whether the estimates seem revised to meet the next census, which flatters the backtest.
          Null where none lies near enough to that census to tell.
