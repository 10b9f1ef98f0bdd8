version: 2

models:
  - name: estimate_accuracy
    description: >
      One row per region, model and test. How near each ratio-correlation model comes to the last
      census.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: test
        data_type: varchar
        description: "{{ doc('estimate_test') }}"
      - name: measure
        data_type: varchar
        description: >
          What the counts and mape compare. It is household_population where the test judges the
          fit, and population for next_census, which judges the estimate as it would have been
          published.
      - name: "n"
        data_type: integer
        description: The localities compared.
      - name: within_1_percent
        data_type: integer
        description: The localities with an error of at most 1%.
      - name: within_2_percent
        data_type: integer
        description: The localities with an error of at most 2%.
      - name: within_3_percent
        data_type: integer
        description: The localities with an error of at most 3%.
      - name: within_4_percent
        data_type: integer
        description: The localities with an error of at most 4%.
      - name: within_5_percent
        data_type: integer
        description: The localities with an error of at most 5%.
      - name: above_5_percent
        data_type: integer
        description: The localities with a larger error.
      - name: mean_error_above_5_percent
        data_type: double
        description: Their mean absolute percent error.
      - name: mape
        data_type: double
        description: The mean absolute percent error of the measure.
      - name: total_population_mape
        data_type: double
        description: The same for total population, in every test.
