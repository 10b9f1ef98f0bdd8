unit_tests:
  - name: a_regions_homes_are_spread_over_their_years_and_localities
    model: forecast__plans
    description: >
      800 homes over 2020 and 2021 are 400 a year. The launch already holds 2020, and a locality
      with a quarter of the people gets 100. Nine tenths are occupied, by 2 people each.
    given:
      - &launch
        input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, true as can_run,
            true as is_current, 2020 as first_year, 2023 as horizon_year
      - input: ref('input_planned_changes')
        format: sql
        rows: >
          select 'baseline' as scenario, 'r' as region_id, 'r' as area_id, 'region' as level, 2020 as year,
            2021 as last_year, 'housing_units' as kind, 800e0 as value, 55 as first_age, 100 as last_age,
            2e0 as household_size, false as within_locality, 'f' as source_file, 2 as source_row
      - input: ref('input_areas')
        format: sql
        rows: >
          select 'r' as region_id, 'r' as area_id, null as parent_id
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'locality' as level,
            unnest(['a', 'b']) as area_id, unnest([10, 30]) as base_population
      - input: ref('base__headship')
        format: sql
        rows: >
          select unnest(['a', 'b']) as area_id, 0.9 as occupancy, 0.4 as per_person,
            [if(age < 55, 0.3, 0.6) for age in range(0, 90, 5)] as headship
      - input: ref('forecast__schedules')
        format: sql
        rows: >
          select 'male' as sex, [0.01 for age in range(101)] as arrival_shares
      - input: ref('forecast__participation')
        format: sql
        rows: select 'a' as area_id, 2021 as year, 'male' as sex, 20 as age_start, 1 as rate, 1 as cohort_share
      - {input: ref('settings'), format: sql, rows: select 0.7 as newcomer_job_share}
      - input: ref('scenarios')
        format: sql
        rows: >
          select 'baseline' as scenario
    expect:
      rows:
        - {area_id: a, year: 2021, value: 180, households: 90, vacant_homes: 10, headship: 0.6}
        - {area_id: b, year: 2021, value: 540, households: 270, vacant_homes: 30, headship: 0.6}

  - name: a_campus_follows_its_path_and_the_others_follow_the_trend
    model: forecast__enrollment
    description: >
      One campus of 3,000 is to have 4,000 in 2022, and another of 1,000 has no path, and follows
      the trend's 0.9. So 2021 has (3,500 + 900) / 4,000 = 1.1 of the launch's students, and later
      years 1.225.
    given:
      - *launch
      - input: ref('input_enrollment')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 'locality' as level, *
          from (values ('x', 2020, 3000e0), ('x', 2022, 4000), ('y', 2019, 1000)) as _ (campus, year, students)
      - input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'male' as sex, range as year, 0.9e0 as student_index
          from range(2020, 2024)
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'male' as sex, 2000e0 as student_count
    expect:
      rows:
        - {year: 2021, student_index: 1.1}
        - {year: 2022, student_index: 1.225}
        - {year: 2023, student_index: 1.225}
