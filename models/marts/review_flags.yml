version: 2

models:
  - name: review_flags
    description: >
      One row per area and flag. The few localities and places whose baseline forecast most needs a
      person's eye.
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
      - name: flag
        data_type: varchar
        description: >
          migration, migration_by_age, trend_break, methods_disagree, backtest_miss or group_quarters; for
          a place, place_drift or small_place.
      - name: rank
        data_type: integer
        description: From 1 in each region, localities before places, the oddest first and its flags together.
      - name: oddness
        data_type: double
        description: The sign's size over what is tolerated.
      - name: message
        data_type: varchar
        description: What looks odd, and what would change it.
      - name: change_in
        data_type: varchar
        description: The input table that would change it.
      - name: review_note
        data_type: varchar
        description: The reason that the table reviewed_flags gives, once a person has looked at the flag.
