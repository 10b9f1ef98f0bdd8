version: 2

models:
  - name: build_info
    description: >
      One row, written after every other mart. What the warehouse was built from.
    columns:
      - name: format_version
        data_type: integer
        description: The version of the warehouse's layout.
      - name: package_version
        data_type: varchar
        description: The version of cohortcast.
      - name: settings
        data_type: varchar
        description: Every setting and its value, as JSON.
      - name: input_files
        data_type: struct(file varchar, read_as varchar, "rows" bigint, sha256 varchar)[]
        description: Each file read, with the table or format that it was read as, its rows and its SHA-256 hash.
      - name: is_example
        data_type: boolean
        description: Whether the dataset is the bundled example, whose figures are invented.
