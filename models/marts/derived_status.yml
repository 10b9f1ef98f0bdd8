version: 2

models:
  - name: derived_status
    description: >
      One row per topic and region. Whether it has households, schools and groups of areas.
    columns:
      - name: topic
        data_type: varchar
        description: households, schools or groups.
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
        description: What it lacks, if it was skipped.
