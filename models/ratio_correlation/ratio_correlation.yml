version: 2

models:
  - name: rc_periods
    description: One row per region and year in which a period ends.
  - name: rc_households
    description: One row per locality and period, with the region's household control.
  - name: rc_ratios
    description: One row per locality, period, indicator and number of years pooled.
  - name: rc_generated_candidates
    description: One row per region, generated candidate and indicator.
  - name: rc_terms
    description: One row per region, model and indicator.
  - name: rc_samples
    description: One row per region, candidate and period between censuses, with its data in lists.
  - name: rc_fits
    description: One row per sample, with its statistics or the problem that prevents a fit.
  - name: rc_coefficients
    description: One row per region, model, period fitted and term.
  - name: rc_predictions
    description: One row per model, test, locality and year. The test of a later year is estimate.
  - name: rc_scores
    description: One row per region and model.
  - name: rc_models
    description: One row per region and model. A region has at most one that is selected.
  - name: rc_estimates
    description: One row per locality and year. The localities sum to their region's estimate.
    data_tests:
      - finite_and_not_negative:
          name: rc_estimates_are_finite_and_not_negative
          arguments:
            columns: [household_population, group_quarters, population, persons]
  - name: rc_status
    description: One row per region.
  - name: rc_findings
    description: One row per area and cause.
