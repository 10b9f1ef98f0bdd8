version: 2

models:
  - name: group_indicators
    description: >
      One row per method, scenario, group and year. A group's median age and its people of school
      age and over 65, where its members have ages.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: group_id
        data_type: varchar
        description: The group's id.
      - name: name
        data_type: varchar
        description: The group's name.
      - name: kind
        data_type: varchar
        description: The kind of group.
      - name: is_partial
        data_type: boolean
        description: Whether the figures leave out some of the members.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: median_age
        data_type: double
        description: The age that half of the people are under.
      - name: school_age_population
        data_type: double
        description: The people aged 5 to 17.
      - name: population_65_plus
        data_type: double
        description: The people aged 65 and over.
