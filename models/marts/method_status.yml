version: 2

models:
  - name: method_status
    description: >
      One row per method and region. What ran.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: region_id
        data_type: varchar
        description: "{{ doc('region_id') }}"
      - name: region_name
        data_type: varchar
        description: The region's name.
      - name: status
        data_type: varchar
        description: ran or skipped.
      - name: reason
        data_type: varchar
        description: The input that the method lacked, where it was skipped or gave only part of its results.
      - name: launch_year
        data_type: integer
        description: The year that the method starts from.
      - name: fallbacks
        data_type: varchar
        description: What stood in for missing inputs, separated by semicolons.
