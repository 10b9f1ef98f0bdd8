version: 2

models:
  - name: vital_rate_fits
    description: >
      One row per region, measure, series and window. The Poisson mixed models of deaths and births.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: measure
        data_type: varchar
        description: "{{ doc('vital_measure') }}"
      - name: fitted_to
        data_type: varchar
        description: "{{ doc('fitted_to') }}"
      - name: year
        data_type: integer
        description: "{{ doc('window_year') }}"
      - name: first_year
        data_type: integer
        description: The first year with counts in the window.
      - name: last_year
        data_type: integer
        description: The last year with counts in the window.
      - name: cells
        data_type: bigint
        description: The counts that were fitted.
      - name: suppressed_cells
        data_type: bigint
        description: Those of them known only to lie in a range.
      - name: status
        data_type: varchar
        description: >
          `converged`; `no slopes`, with fewer than three years; `simplified`, fitted with levels alone
          since the whole model did not converge; or, without a fit, `failed` or `no events`.
      - name: in_forecast
        data_type: boolean
        description: Whether the window's trend is among those of the meta-forecast.
      - name: dispersion
        data_type: double
        description: The counts' variance as a multiple of the Poisson variance, at least 1.
      - name: observed
        data_type: double
        description: The published events of the window's own year, without suppressed cells.
      - name: fitted
        data_type: double
        description: The model's events in the same cells.
      - name: percent_error
        data_type: double
        description: Fitted less observed, as a percentage of observed.
