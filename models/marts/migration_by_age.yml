version: 2

models:
  - name: migration_by_age
    description: >
      One row per area and age group. The baseline's first forecast year of migration, split over 16
      age groups. A region's arrivals and departures include moves between its localities.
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
        description: The year that ends on 30 June.
      - name: age_start
        data_type: integer
        description: The group's first age, at the start of the year.
      - name: age_end
        data_type: integer
        description: "{{ doc('age_end') }}"
      - name: source
        data_type: varchar
        description: Where the ages come from. One of acs, residuals and model, or mixed for a region.
      - name: arrivals
        data_type: double
        description: People who move in.
      - name: departures
        data_type: double
        description: People who move out.
      - name: net_migration
        data_type: double
        description: Arrivals less departures.
