unit_tests:
  - name: those_set_aside_keep_their_ages_by_coming_and_going
    model: forecast__own_cells
    description: >
      100 students of 19 turn 20 and leave, and only half as many come. The 10 others, aged 100 and
      over, stay. A cohort of 1,000 gains 5.
    given:
      - input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'r' as region_id, 'a' as area_id, year,
            'female' as sex, 0e0 as births, 0e0 as deaths, student_index, 1e0 as set_aside_share,
            [if(age = 42, 1000e0, 0) for age in range(101)] as aged,
            [if(age = 42, n, 0) for age in range(101)] as people
          from (values (2020, 1e0, 1000e0), (2021, 0.5, 1005)) as _ (year, student_index, n)
      - input: ref('forecast__baseline_rows')
        format: sql
        rows: &no_pass >
          select '' as area_id, 0e0 as nursing_change, 0e0 as unmet_leavers where false
      - {input: ref('forecast__baseline_controls'), format: sql, rows: *no_pass}
      - {input: ref('forecast__scenario_rows'), format: sql, rows: *no_pass}
      - {input: ref('forecast__scenario_controls'), format: sql, rows: *no_pass}
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'female' as sex,
            [if(age = 19, 100e0, 0) for age in range(101)] as students,
            [if(age = 100, 10e0, 0) for age in range(101)] as others
      - input: ref('forecast__set_aside')
        format: sql
        rows: >
          select '' as scenario, '' as area_id, 0 as year, '' as sex, [0e0] as students, [0e0] as others
    expect:
      rows:
        - {year: 2020, migrant_groups: "[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]"}
        - {year: 2021, migrant_groups: "[0, 0, 0, 50, -100, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0]"}
