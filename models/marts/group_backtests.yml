version: 2

models:
  - name: group_backtests
    description: >
      One row per group of localities, earlier census and later census. How the forecast and its
      80% range would have done.
    columns:
      - name: group_id
        data_type: varchar
        description: The group's id.
      - name: name
        data_type: varchar
        description: The group's name.
      - name: kind
        data_type: varchar
        description: The kind of group.
      - name: launch_year
        data_type: integer
        description: The census that the test starts from.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: projected
        data_type: double
        description: The projected people.
      - name: actual
        data_type: double
        description: The people counted.
      - name: lower_80
        data_type: double
        description: The low end of the 80% range.
      - name: upper_80
        data_type: double
        description: The high end of the 80% range.
