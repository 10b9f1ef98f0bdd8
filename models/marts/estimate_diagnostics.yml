version: 2

models:
  - name: estimate_diagnostics
    description: >
      One row per region, model, plot, predictor and point. The points of each fitted candidate's
      diagnostic plots.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: plot
        data_type: varchar
        description: residuals, density, pp or qq.
      - name: predictor
        data_type: varchar
        description: For residuals, the indicator on the x axis, or fitted; else null.
      - name: point
        data_type: integer
        description: The point's place in its series, from 1.
      - name: area_id
        data_type: varchar
        description: The locality of the point; null on the density curve.
      - name: area_name
        data_type: varchar
        description: "{{ doc('area_name') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: x
        data_type: double
        description: >
          The predictor's double ratio (residuals), the residual (density), the plotting position
          (pp) or the normal quantile (qq).
      - name: "y"
        data_type: double
        description: >
          The residual (residuals, qq), its kernel density (density) or its normal probability (pp).
      - name: reference
        data_type: double
        description: Where y would be expected if the residuals were normal.
