version: 2

models:
  - name: place_backtest_summary
    description: >
      One row per region, layer, launch year, scored year and pace. How far places were missed,
      given their localities' true totals.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: layer
        data_type: varchar
        description: "{{ doc('layer') }}"
      - name: launch_year
        data_type: integer
        description: The census that the backtest starts from.
      - name: year
        data_type: integer
        description: The census that scores it.
      - name: pace
        data_type: double
        description: A value of the setting place_pace. 0 is a constant share.
      - name: n
        data_type: bigint
        description: The places scored, which had 100 people or more at both censuses.
      - name: mape
        data_type: double
        description: The mean absolute percent error.
      - name: median_ape
        data_type: double
        description: The median absolute percent error.
      - name: coverage_80
        data_type: double
        description: The share of places whose count fell within their 80% range, given their locality's true total.
