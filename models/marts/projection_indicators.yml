version: 2

models:
  - name: projection_indicators
    description: >
      One row per row of projection_totals; the age measures are null where the method gives no
      ages. Growth and age structure.
    columns:
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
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
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
      - name: median_age
        data_type: double
        description: The median age, interpolated within its five-year group.
      - name: youth_dependency_ratio
        data_type: double
        description: People under 15 per 100 aged 15 to 64.
      - name: old_age_dependency_ratio
        data_type: double
        description: People from 65 up per 100 aged 15 to 64.
      - name: total_dependency_ratio
        data_type: double
        description: The sum of the youth and old-age ratios.
      - name: annual_growth_rate
        data_type: double
        description: Percent a year, compounded, since the method's previous year.
      - name: school_age_population
        data_type: double
        description: People aged 5 to 17, with three fifths of the group 15-19.
      - name: population_65_plus
        data_type: double
        description: People from 65 up.
