version: 2

models:
  - name: group_ranges
    description: >
      One row per scenario, group, year, measure and coverage. The same as forecast_ranges, for
      groups of areas.
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: group_id
        data_type: varchar
        description: The group's id.
      - name: name
        data_type: varchar
        description: The group's name.
      - name: kind
        data_type: varchar
        description: The kind of group.
      - name: is_partial
        data_type: boolean
        description: Whether the figures leave out some of the members.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: measure
        data_type: varchar
        description: population, age_0_17, age_5_17, age_18_64, age_65_plus, age_85_plus, households or labor_force.
      - name: coverage
        data_type: double
        description: The share of outcomes that the range should hold, 0.8 or 0.95.
      - name: value
        data_type: double
        description: The forecast's figure.
      - name: lower_bound
        data_type: double
        description: The low end of the range.
      - name: upper_bound
        data_type: double
        description: The high end of the range.
      - name: is_scored
        data_type: boolean
        description: "{{ doc('is_scored') }}"
