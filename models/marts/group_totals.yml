version: 2

models:
  - name: group_totals
    description: >
      One row per method, scenario, group of areas and year. The sum of its members.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: group_id
        data_type: varchar
        description: The group's id, which for a metropolitan or micropolitan area is its CBSA code.
      - name: name
        data_type: varchar
        description: The group's name, with (part) after it where it is partial.
      - name: kind
        data_type: varchar
        description: As given, or metropolitan or micropolitan.
      - name: is_partial
        data_type: boolean
        description: Whether a member lies outside the build, or has no figure from this method.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: persons
        data_type: bigint
        description: The sum of the members' whole persons, rounded where some are shared.
