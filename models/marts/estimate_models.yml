version: 2

models:
  - name: estimate_models
    description: >
      One row per region and model. The candidates for the ratio-correlation estimates, and why each
      was or was not selected. Statistics are null for an equation and where no fit was possible.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: source
        data_type: varchar
        description: given (estimate_candidates), generated or equation.
      - name: indicators
        data_type: varchar
        description: The model's indicators.
      - name: r_squared
        data_type: double
        description: The share of the variance of the double ratios that the fit explains.
      - name: f_statistic
        data_type: double
        description: The F statistic of the fit.
      - name: "n"
        data_type: integer
        description: The localities in the fit.
      - name: shapiro_p
        data_type: double
        description: The p-value of the Shapiro-Wilk test that the residuals are normal.
      - name: white_p
        data_type: double
        description: The p-value of White's test that their variance is even.
      - name: white_form
        data_type: varchar
        description: >
          full, or fitted where too few localities limit White's test to the fitted values and their
          square.
      - name: breusch_pagan_p
        data_type: double
        description: The p-value of the original Breusch-Pagan test, against the fitted values.
      - name: mape
        data_type: double
        description: >
          The mean absolute percent error of raked household population at the last census. It is
          leave-one-out for a generated candidate, and in-sample for a given one.
      - name: is_selected
        data_type: boolean
        description: Whether the model gives the region's estimates.
      - name: reason
        data_type: varchar
        description: Why it was selected, dropped or passed over.
