version: 2

models:
  - name: forecast_migration_rates
    description: >
      One row per locality, sex and single age. The net migration rates of the forecast's trend,
      before the pull toward the locality's profile and before its total is met.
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
      - name: age
        data_type: integer
        description: The age at the year's end. 100 is 100 and over.
      - name: rate
        data_type: double
        description: Net migrants in a year per survivor of that age. It is exp(the sum of the four parts) - 1.
      - name: local_part
        data_type: double
        description: From how the locality's cohorts changed between censuses, beyond its region's. In logs.
      - name: regional_part
        data_type: double
        description: From how the region's cohorts changed, beyond those of the United States. In logs.
      - name: immigration_part
        data_type: double
        description: The usual ages of immigrants, the same everywhere. In logs.
      - name: youth_part
        data_type: double
        description: The coming and going at ages 18 to 26 that the launch's ages show. In logs.
