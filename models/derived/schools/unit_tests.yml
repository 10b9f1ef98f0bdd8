unit_tests:
  - name: a_ratio_is_pooled_over_three_years_that_are_not_excluded
    model: schools__ratios
    description: >
      Grade 1 had 110, 120 and 130 after a kindergarten of 100 each time, which is 1.2. Its 50 of the
      excluded 2020 and its 900 of 2016 do not count. Kindergarten is 100 of 400 births, or 0.25.
    given:
      - input: ref('schools__launches')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, 2020 as launch_year, true as is_current,
            2030 as last_year
      - input: ref('schools__history')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, year, unnest([0, 1]) as grade,
            unnest([100e0, n]) as students, unnest([100e0, n]) as filled, unnest([null, 100e0]) as cohort_before,
            true as is_taught
          from (values (2016, 900), (2017, 110), (2018, 120), (2019, 130), (2020, 50)) as _ (year, n)
      - input: ref('schools__births')
        format: sql
        rows: >
          select 'a' as area_id, 2020 as launch_year, true as is_current, range as year, 400e0 as births
          from range(2000, 2020)
      - {input: ref('settings'), format: sql, rows: "select [2020] as excluded_years"}
      - input: ref('schools__jumps')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, 2020 as launch_year, 2016 as year, 1 as grade,
            false as is_district_wide
    expect:
      rows:
        - {grade: 0, follows_births: true, ratio: 0.25}
        - {grade: 1, follows_births: false, ratio: 1.2}

  - name: a_step_is_a_jump_beside_its_grades_usual_one
    model: schools__jumps
    description: >
      Grade 9 doubles its cohort in each year, which is usual for it. Grade 2 does so once: ln 2 is
      0.69, above ln 1.5 + 2 / sqrt(800), which is 0.48. Grades 3 and 4 hold, so the district does.
    given:
      - input: ref('schools__launches')
        format: sql
        rows: select 'a' as area_id, 'd' as district, 2020 as launch_year
      - input: ref('schools__history')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, range as year, grade, 400e0 as cohort_before,
            if(grade = 9 or (grade, range) = (2, 2020), 800e0, 400) as students,
            'f' as source_file, 2 as source_row
          from range(2018, 2021), unnest([2, 3, 4, 9]) as _ (grade)
    expect:
      rows:
        - {year: 2020, grade: 2, is_district_wide: false}

  - name: a_cohort_moves_up_a_grade_and_kindergarten_follows_births
    model: schools__grades
    description: >
      A kindergarten of 100 becomes a grade 1 of 120. The next is a quarter of the 200 born five
      years before it, and a year later those 50 are 60.
    given:
      - input: ref('schools__ratios')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, 2020 as launch_year, true as is_current,
            2022 as last_year, *, is_entry as follows_births
          from (values (0, 100e0, true, 0.25e0), (1, 90, false, 1.2)) as _ (grade, students, is_entry, ratio)
      - input: ref('schools__births')
        format: sql
        rows: >
          select 'a' as area_id, 2020 as launch_year, true as is_current, unnest([2016, 2017]) as year,
            unnest([200e0, 40]) as births
    expect:
      format: csv
      rows: |
        year,grade,students
        2020,0,100
        2020,1,90
        2021,0,50
        2021,1,120
        2022,0,10
        2022,1,60

  - name: a_school_interval_follows_the_errors_known_at_its_launch
    model: schools__totals
    description: >
      With 2,500 students the usual half-width a year ahead is 0.01 + 0.5 / 50 = 0.02. The one known
      error is 0.64, or 32 times that, so with 30 usual ones the next launch's is doubled.
    given:
      - input: ref('schools__history')
        format: sql
        rows: select 'a' as area_id, 'd' as district, 2020 as year, 2500 * exp(0.64) as students
      - input: ref('schools__launches')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 'd' as district, unnest([2019, 2020]) as launch_year,
            unnest([false, true]) as is_current
      - input: ref('schools__grades')
        format: sql
        rows: >
          select 'a' as area_id, 'd' as district, unnest([2019, 2019, 2020, 2020]) as launch_year,
            unnest([2019, 2020, 2020, 2021]) as year, 2500e0 as students
    expect:
      rows:
        - {launch_year: 2019, year: 2019, half_width: 0}
        - {launch_year: 2019, year: 2020, half_width: 0.02}
        - {launch_year: 2020, year: 2020, half_width: 0}
        - {launch_year: 2020, year: 2021, half_width: 0.04}
