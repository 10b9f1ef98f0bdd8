version: 2

models:
  - name: launch_profiles
    description: One row per launch and area, with its size and its growth between the last two censuses.
  - name: backtest_totals
    description: One row per method or baseline, backtest launch, region or locality, and later census.
  - name: method_intervals
    description: One row per method, launch, scenario, area and year. The 95% interval holds the 80% one.
    data_tests:
      - in_order:
          name: intervals_are_finite_and_nested
          arguments:
            values: ["0", lower_95, lower_80, population, upper_80, upper_95]
  - name: backtest_scores
    description: One row per method, launch year, horizon, measure and size class.
