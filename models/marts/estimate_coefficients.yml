version: 2

models:
  - name: estimate_coefficients
    description: >
      One row per region, model and term. The ratio-correlation equations. A given equation has
      coefficients only.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: indicator
        data_type: varchar
        description: The indicator, or intercept.
      - name: years
        data_type: integer
        description: The years that the indicator is averaged over.
      - name: coefficient
        data_type: double
        description: The weight of the indicator's double ratio.
      - name: standard_error
        data_type: double
        description: The coefficient's standard error.
      - name: t_value
        data_type: double
        description: The coefficient over its standard error.
      - name: p_value
        data_type: double
        description: The two-sided p-value of the t-value.
