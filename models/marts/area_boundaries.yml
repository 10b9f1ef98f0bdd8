version: 2

models:
  - name: area_boundaries
    description: >
      One row per shape of an area. An area may have several.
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
      - name: geometry
        data_type: varchar
        description: A GeoJSON polygon or multipolygon, in longitude and latitude.
