version: 2

models:
  - name: data_quality
    description: >
      One row per finding. What to know before trusting a figure.
    columns:
      - name: severity
        data_type: varchar
        description: warning or info. An error stops the build, and so never gets here.
      - name: file
        data_type: varchar
        description: The input file, where the finding is about one.
      - name: row
        data_type: bigint
        description: The row of that file, counting the header.
        quote: true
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
      - name: method
        data_type: varchar
        description: The method that the finding affects; null for all.
      - name: message
        data_type: varchar
        description: What was found, and what was done about it.
