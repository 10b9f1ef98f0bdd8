version: 2

models:
  - name: place_backtests
    description: >
      One row per place, launch year and scored year. Its total from an earlier census, given its
      locality's true total.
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
      - name: layer
        data_type: varchar
        description: "{{ doc('layer') }}"
      - name: launch_year
        data_type: integer
        description: The census that the backtest starts from.
      - name: year
        data_type: integer
        description: The census that scores it.
      - name: projected
        data_type: double
        description: At the pace of the setting place_pace.
      - name: constant_share
        data_type: double
        description: With a constant share of its locality.
      - name: actual
        data_type: double
        description: The census count.
      - name: percent_error
        data_type: double
        description: 100 x (projected / actual - 1); null where the count is zero.
