version: 2

models:
  - name: place_trends
    description: >
      One row per place and locality that it lies in. What its forecast starts from.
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
      - name: locality_id
        data_type: varchar
        description: The locality.
      - name: year
        data_type: integer
        description: The year of its latest total.
      - name: share
        data_type: double
        description: Its share of the locality's people in that year.
      - name: earlier_year
        data_type: integer
        description: The census that its drift is measured from. Null if it has none, and keeps its share.
      - name: drift
        data_type: double
        description: Its gain of share in a decade, over its share now, within the method's limits.
      - name: pace
        data_type: double
        description: The setting place_pace.
      - name: ages_year
        data_type: integer
        description: The year of its count of ages, if it has one.
