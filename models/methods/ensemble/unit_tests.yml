unit_tests:
  - name: a_ratio_shrinks_toward_its_regions_but_not_at_a_college
    model: ensemble__ratios
    description: >
      Ages 20-24 of locality a halved and its ages 40-44 grew by half, and b did the reverse, so
      both expect ratios of 1, give or take the standard survival's ten people. At 40-44, a gets
      (30,200 / 20,200)^0.75 = 1.352. College c is left out of the region's ratio, and keeps its own:
      it expects 4,000 / 1,000, and gets 4 x 4,000 / 3,970.
    given:
      - input: ref('base__ages')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, date '2020-04-01' as date, 'male' as sex, *
          from (values
            ('a', 20, 20000e0, 10000e0), ('a', 40, 20000, 30000), ('b', 20, 20000, 30000),
            ('b', 40, 20000, 10000), ('c', 20, 990, 3990)
          ) as _ (area_id, age_start, origin, counted)
      - &launch
        input: ref('launch_methods')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'r' as region_id, true as can_run,
            true as is_current, 2020 as census_year, 2024 as first_year, 2025 as horizon_year, 5 as age_step,
            [2024, 2025] as years, null as missing_ages, date '2024-04-01' as base_date,
            date '2024-04-01' as ages_date, date '2020-04-01' as counted_ages_date
      - input: ref('base__students')
        format: sql
        rows: >
          select 'current' as launch_id, 'c' as area_id
    expect:
      rows:
        - {area_id: a, age_start: 20, ratio: 0.59901}
        - {area_id: a, age_start: 40, ratio: 1.352}
        - {area_id: b, age_start: 20, ratio: 1.352}
        - {area_id: b, age_start: 40, ratio: 0.59901}
        - {area_id: c, age_start: 20, ratio: 4.0302}

  - name: the_run_from_the_census_comes_to_count_half
    model: ensemble__age_years
    description: >
      One year after an estimate of ages, the run from the census has a tenth of the weight. Six
      years after, it has half.
    given:
      - *launch
    expect:
      rows:
        - {year: 2025, run_date: 2024-04-01, weight: 0.9, fraction: 0.1}
        - {year: 2025, run_date: 2020-04-01, weight: 0.1, fraction: 0.5}
        - {year: 2030, run_date: 2024-04-01, weight: 0.5, fraction: 0.6}
        - {year: 2030, run_date: 2020-04-01, weight: 0.5, fraction: 0}

  - name: a_turn_and_a_prison_add_to_the_trend
    model: ensemble__trends
    description: >
      The average trend is 0.1 and the last two years ran at 0.3 a decade, so the turn is a tenth of
      0.2. Men of 20 to 54 exceed women by a tenth of all people, which takes 0.15 x 0.1.
    given:
      - input: ref('ensemble__members')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, null as base_date,
            1000e0 as base_population, 0 as years_since_census, 0 as recent_trend, 0.1e0 as short_trend,
            0.1 as medium_trend, 0.1 as long_trend, 0.1 as surroundings_trend, 0.3 as latest_growth
      - input: ref('ensemble__cohorts')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, true as has_own_ages,
            true as is_latest, 1e0 as standard_ratio, *
          from (values ('male', 30, 550e0), ('female', 30, 450), ('male', 40, 0), ('female', 40, 0))
            as _ (sex, age_start, population)
    expect:
      rows:
        - {trend: 0.06, turn: 0.02, prison_effect: -0.015}
