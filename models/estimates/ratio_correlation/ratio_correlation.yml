version: 2

# These run whatever `methods` says, since any projection may start from their estimates.
models:
  - name: ratio_correlation__coefficients
    description: One row per region, model, period fitted and term.
  - name: ratio_correlation__estimates
    description: One row per locality and year. The localities sum to their region's estimate.
    data_tests:
      - finite_and_not_negative:
          name: estimates_are_finite_and_not_negative
          arguments:
            columns: [household_population, group_quarters, population, persons]
  - name: ratio_correlation__findings
    description: One row per area and cause.
  - name: ratio_correlation__fits
    description: One row per sample, with its statistics or the problem that prevents a fit.
  - name: ratio_correlation__generated_candidates
    description: One row per region, generated candidate and indicator.
  - name: ratio_correlation__household_populations
    description: One row per locality and period, with the region's household control.
  - name: ratio_correlation__models
    description: One row per region and model. A region has at most one that is selected.
  - name: ratio_correlation__periods
    description: One row per region and year in which a period ends.
  - name: ratio_correlation__predictions
    description: One row per model, test, locality and year. The test of a later year is estimate.
  - name: ratio_correlation__ratios
    description: One row per locality, period, indicator and number of years pooled.
  - name: ratio_correlation__samples
    description: One row per region, candidate and period between censuses, with its data in lists.
  - name: ratio_correlation__scores
    description: One row per region and model.
  - name: ratio_correlation__status
    description: One row per region.
  - name: ratio_correlation__terms
    description: One row per region, model and indicator.
  - name: ratio_correlation__unused_rows
    description: One row per fixed estimate that is not used, and region that cannot launch as asked.
