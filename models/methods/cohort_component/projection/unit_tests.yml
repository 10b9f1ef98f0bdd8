unit_tests:
  - name: a_step_survives_then_moves_then_gives_birth
    model: cohort_component__steps
    description: >
      Of 1,000 women aged 20, 10% die and 20% more arrive: 1,100 aged 25. They bear
      5 x (0.04 x 1,000 + 0.08 x 1,100) / 2 = 320 children. Half are girls, of whom again 16 die and
      32 more arrive.
    given:
      - &women
        input: ref('cohort_component__population')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            0 as decades_back, 'female' as sex, 0 as students, *
          from (values (20, 1000), (25, 0), (85, 0)) as _ (age_start, non_students)
      - &years
        input: ref('cohort_component__years')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            2020 as census_year, 2020 as year
      - &fertility
        input: ref('cohort_component__fertility_rates')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id,
            unnest([2020, 2025]) as year, *
          from (values (20, 0.04), (25, 0.08)) as _ (age_start, rate)
      - &survival
        input: ref('cohort_component__survival')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 2025 as year,
            'female' as sex, unnest([-5, 20]) as age_start, 0.9 as survival
      - &migration
        input: ref('cohort_component__migration_rates')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'female' as sex,
            unnest([-5, 20]) as age_start, 0.2 as rate
      - &settings {input: ref('settings'), format: sql, rows: select 0.5 as male_birth_share}
      - input: ref('assumptions__paths')
        format: sql
        rows: >
          select '' as method, '' as launch_id, '' as scenario, '' as region_id, '' as area_id,
            '' as measure, 0 as launch_year, 0 as year, false as is_shared, 0 as own_weight, 0 as given
          where false
    expect:
      format: csv
      rows: |
        year,age_start,births,deaths,net_migration,population
        2020,20,0,0,0,1000
        2020,25,0,0,0,0
        2020,85,0,0,0,0
        2025,0,160,16,32,176
        2025,25,0,100,200,1100

  - name: a_step_meets_a_net_migration_target_as_far_as_there_are_people
    model: cohort_component__steps
    description: >
      Five years of -200 ask for 1,000 of the 900 women who survive, so 100 departures are unmet.
      Births are 5 x 0.04 x 1,000 / 2 = 100, and the 50 girls do not move.
    given:
      - *women
      - *years
      - *fertility
      - *survival
      - *migration
      - *settings
      - input: ref('assumptions__paths')
        format: sql
        rows: >
          select 'cohort_component' as method, 'current' as launch_id, 'baseline' as scenario,
            'r' as region_id, 'a' as area_id, 'net_migration' as measure, 2020 as launch_year,
            range as year, false as is_shared, 0 as own_weight, -200 as given
          from range(2021, 2026)
    expect:
      format: csv
      rows: |
        year,age_start,net_migration,unmet_departures,population
        2020,20,0,0,1000
        2020,25,0,0,0
        2020,85,0,0,0
        2025,0,0,0,45
        2025,25,-900,100,0

  - name: a_regions_fertility_target_moves_its_localities_by_one_factor
    model: cohort_component__factors
    description: >
      A quarter of the women have a TFR of 5 x 0.2 = 1 and the rest of 5 x 0.6 = 3, so the region's
      is 2.5. A target of 2 multiplies both by 0.8.
    given:
      - &rates
        input: ref('cohort_component__rates')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            2030 as year, 'tfr' as measure, 'female' as sex, 25 as age_start, 29 as age_end, *
          from (values ('a', 0.2e0, 0.25), ('b', 0.6, 0.75)) as _ (area_id, rate, share)
      - input: ref('assumptions__paths')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            'baseline' as given_scenario, 2030 as year, 'tfr' as measure, 0e0 as own_weight,
            unnest(['r', 'a', 'b']) as area_id, true as is_shared, 2e0 as given
    expect:
      rows:
        - {area_id: r, factor: 0.8, reached: 2}
        - {area_id: a, factor: 0.8, reached: 2}
        - {area_id: b, factor: 0.8, reached: 2}

  - name: a_localitys_own_target_is_met_before_its_regions
    model: cohort_component__factors
    description: >
      The first locality doubles to its own 2, which is 0.5 of the region's 2. The other's 0.75 x 3
      must give the remaining 1.5: a factor of 2/3.
    given:
      - *rates
      - input: ref('assumptions__paths')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            'baseline' as given_scenario, 2030 as year, 'tfr' as measure, 0e0 as own_weight,
            2e0 as given, *
          from (values ('r', true), ('a', false), ('b', true)) as _ (area_id, is_shared)
    expect:
      rows:
        - {area_id: r, factor: 0.66667}
        - {area_id: a, factor: 2}
        - {area_id: b, factor: 0.66667}
