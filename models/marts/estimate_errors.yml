version: 2

models:
  - name: estimate_errors
    description: >
      One row per model, test and locality. What each ratio-correlation model predicts for the last
      census, beside the count.
    columns:
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: test
        data_type: varchar
        description: "{{ doc('estimate_test') }}"
      - name: area_id
        data_type: varchar
        description: "{{ doc('area_id') }}"
      - name: area_name
        data_type: varchar
        description: "{{ doc('area_name') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: household_population
        data_type: double
        description: The predicted household population, raked to the sum of the counts.
      - name: counted_households
        data_type: double
        description: The census count less group quarters.
      - name: household_percent_error
        data_type: double
        description: The error of household_population; positive when too high.
      - name: population
        data_type: double
        description: household_population plus group quarters.
      - name: counted_population
        data_type: double
        description: The census count.
      - name: percent_error
        data_type: double
        description: The error of population; positive when too high.
