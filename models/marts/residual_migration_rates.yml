version: 2

models:
  - name: residual_migration_rates
    description: >
      One row per locality, sex and cohort. The five-year net migration rates of cohort_component,
      before any scenario, and where a limit acted.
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
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_start
        data_type: integer
        description: The cohort's first age at the start of a step; -5 for those born in it, 80 for 80 and over.
      - name: rate
        data_type: double
        description: Net migrants in five years per person at the start (or per birth), without students.
      - name: unlimited_rate
        data_type: double
        description: The rate before any limit.
      - name: limits
        data_type: varchar
        description: Those that acted in either decade, of cohort, sex and locality; null if none.
      - name: decades
        data_type: integer
        description: How many decades the rate is the mean of; 0 where it is the region's.
