version: 2

models:
  - name: place_households
    description: >
      One row per scenario, place and year. The forecast's households and housing.
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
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
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: household_population
        data_type: double
        description: The people who live in households.
      - name: group_quarters
        data_type: double
        description: Everyone else.
      - name: households
        data_type: double
        description: Occupied housing units.
      - name: household_size
        data_type: double
        description: People per household.
      - name: housing_units
        data_type: double
        description: The households, and the place's part of the locality's vacant homes. Null if no homes were given.
