version: 2

models:
  - name: data_vintages
    description: >
      One row per region and kind of observation. The years that the dataset covers, beside the
      totals of population_history.
    columns:
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: subject
        data_type: varchar
        description: The input table, with population_by_age as census_ages and estimated_ages.
      - name: first_year
        data_type: integer
        description: The first year observed.
      - name: last_year
        data_type: integer
        description: The last year observed.
