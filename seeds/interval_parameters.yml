version: 2

seeds:
  - name: interval_parameters
    description: >
      The half-width of an 80% interval in log population is
      (intercept + smallness / sqrt(population + 1) + volatility x absolute log growth a decade, up to 0.5)
      x (horizon / 10) ^ horizon_power, times region_factor for a region; a 95% interval is widening_95
      times as wide. Fitted by quantile regression, with scripts/fit_interval_parameters.py, to the
      backtests of US counties and states that the censuses of 1990, 2000 and 2010 scored. It serves
      every method but the ensemble and the forecast.
    config:
      column_types:
        method: varchar
        intercept: double
        smallness: double
        volatility: double
        region_factor: double
        horizon_power: double
        widening_95: double
