version: 2

models:
  - name: forecast_plans
    description: >
      One row per planned change, as given. Those of the baseline hold in every scenario.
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
      - name: locality_id
        data_type: varchar
        description: For a place, the locality that takes the change too.
      - name: year
        data_type: integer
        description: The first year of the change.
      - name: last_year
        data_type: integer
        description: Its last year.
      - name: kind
        data_type: varchar
        description: residents, housing_units, or a type of group quarters.
      - name: value
        data_type: double
        description: The change over all those years.
      - name: note
        data_type: varchar
        description: As given.
      - name: public
        data_type: boolean
        description: Whether public outputs may list it, with its note.
      - name: first_age
        data_type: integer
        description: The first age of the people who come or go, if the row names any.
      - name: last_age
        data_type: integer
        description: Their last age. 100 is 100 and over.
      - name: household_size
        data_type: double
        description: The people per household, if the row gives that.
      - name: within_locality
        data_type: boolean
        description: Whether it only moves people within the locality, whose total it leaves alone.
