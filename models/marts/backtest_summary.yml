version: 2

models:
  - name: backtest_summary
    description: >
      One row per method, launch year, horizon, measure and size class. Each method's accuracy over
      all regions of the build. Counts of zero have no percent error, and are left out.
    columns:
      - name: method
        data_type: varchar
        description: "The method, or a baseline: no_change, linear or exponential."
      - name: launch_year
        data_type: integer
        description: "The census that the backtest starts from. It sees nothing later."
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
