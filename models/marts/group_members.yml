version: 2

models:
  - name: group_members
    description: >
      One row per group of areas and member. A member outside the build has no name, level or
      region.
    columns:
      - name: group_id
        data_type: varchar
        description: The group's id, which for a metropolitan or micropolitan area is its CBSA code.
      - name: name
        data_type: varchar
        description: The group's name.
      - name: kind
        data_type: varchar
        description: As given, or metropolitan or micropolitan.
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
      - name: share
        data_type: double
        description: The part of the area's people that is in the group.
      - name: is_built
        data_type: boolean
        description: Whether the area is in the build.
