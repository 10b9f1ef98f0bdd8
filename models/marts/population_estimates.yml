version: 2

models:
  - name: population_estimates
    description: >
      One row per area and year. Ratio-correlation estimates for the years after the last census.
    columns:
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
      - name: date
        data_type: date
        description: The day of the region's total, usually 1 July.
      - name: household_population
        data_type: double
        description: People outside group quarters.
      - name: group_quarters
        data_type: double
        description: People in group quarters, at the latest date known.
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: "{{ doc('persons') }}"
      - name: model
        data_type: varchar
        description: "{{ doc('estimate_model') }}"
      - name: is_used
        data_type: boolean
        description: Whether the projections use this estimate. If not, they use the total that the dataset gives for the year.
      - name: is_fixed
        data_type: boolean
        description: Whether the office fixed this estimate in the table fixed_estimates.
