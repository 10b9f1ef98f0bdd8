version: 2

models:
  - name: vital_rate_coefficients
    description: >
      One row per window and term. The fixed terms and the random effects' spread in each window of
      vital_rate_fits.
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
      - name: term
        data_type: varchar
        description: >
          `intercept`; `trend`, per year; `neighbors`; `covariate:` and a name, per standard deviation among
          localities; or the standard deviation of an effect: `sd_locality`, `sd_locality_trend`,
          `sd_group`, `sd_group_trend`.
      - name: estimate
        data_type: double
        description: The estimate, on the scale of log rates.
      - name: standard_error
        data_type: double
        description: Its standard error, given the variances. Null for a standard deviation.
