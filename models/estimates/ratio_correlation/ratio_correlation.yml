version: 2

models:
  - name: ratio_correlation__coefficients
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'ratio_correlation' in var('methods') | string }}"
    description: One row per region, model, period fitted and term.
  - name: ratio_correlation__estimates
    config: *if_needed
    description: One row per locality and year. The localities sum to their region's estimate.
    data_tests:
      - finite_and_not_negative:
          name: estimates_are_finite_and_not_negative
          arguments:
            columns: [household_population, group_quarters, population, persons]
  - name: ratio_correlation__findings
    config: *if_needed
    description: One row per area and cause.
  - name: ratio_correlation__fits
    config: *if_needed
    description: One row per sample, with its statistics or the problem that prevents a fit.
  - name: ratio_correlation__generated_candidates
    config: *if_needed
    description: One row per region, generated candidate and indicator.
  - name: ratio_correlation__household_populations
    config: *if_needed
    description: One row per locality and period, with the region's household control.
  - name: ratio_correlation__models
    config: *if_needed
    description: One row per region and model. A region has at most one that is selected.
  - name: ratio_correlation__periods
    config: *if_needed
    description: One row per region and year in which a period ends.
  - name: ratio_correlation__predictions
    config: *if_needed
    description: One row per model, test, locality and year. The test of a later year is estimate.
  - name: ratio_correlation__ratios
    config: *if_needed
    description: One row per locality, period, indicator and number of years pooled.
  - name: ratio_correlation__samples
    config: *if_needed
    description: One row per region, candidate and period between censuses, with its data in lists.
  - name: ratio_correlation__scores
    config: *if_needed
    description: One row per region and model.
  - name: ratio_correlation__status
    config: *if_needed
    description: One row per region.
  - name: ratio_correlation__terms
    config: *if_needed
    description: One row per region, model and indicator.
