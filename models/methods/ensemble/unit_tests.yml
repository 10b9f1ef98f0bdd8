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
            true as is_current, 2020 as census_year, 2024 as first_year, 2030 as horizon_year, 5 as age_step,
            true as is_published,
            [2024, 2025] as years, null as missing_ages, date '2024-04-01' as base_date,
            date '2024-04-01' as ages_date, date '2020-04-01' as counted_ages_date
      - input: ref('base__students')
        format: sql
        rows: >
          select 'current' as launch_id, 'c' as area_id
      - input: ref('constants')
        format: sql
        rows: >
          select 200e0 as ratio_prior_people, 0.75e0 as cohort_persistence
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

  - name: the_trend_is_damped_and_a_prison_takes_from_it
    model: ensemble__trends
    description: >
      Three quarters of the average trend of 0.1 go on, and four fifths of that in a locality of the
      median size. Men of 20 to 54 exceed women by a tenth of all people, which takes 0.15 x 0.1.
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
      - input: ref('constants')
        format: sql
        rows: >
          select 10e0 as recent_trend_years, 0.4e0 as short_trend_weight, 0.2e0 as older_trend_weight,
            0.2e0 as surroundings_weight, 0.25e0 as small_locality_size, 0.75e0 as trend_persistence,
            0.15e0 as age_effect_limit, 3e0 as age_effect_divisor, 0.15e0 as prison_penalty,
            0.2e0 as prison_share_limit
    expect:
      rows:
        - {trend: 0.06, prison_effect: -0.015}

  - name: momentum_adds_half_of_its_gap_in_a_year_and_never_more_than_all
    model: ensemble__paths
    description: >
      With no trend, 1,000 people who last grew by 2% a year become 1,000 x exp(0.02 x 0.5) =
      1,010.05 and then 1,000 x exp(0.02 x 0.75) = 1,015.1. Growth of 9% counts as 2.5%.
    given:
      - input: ref('ensemble__trends')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id,
            unnest([0.02, 0.09]) as latest_growth, date '2024-07-01' as base_date,
            1000e0 as base_population, 0e0 as trend, 0e0 as age_effect, 0e0 as prison_effect
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'r' as region_id, true as can_run,
            2024 as first_year, 2026 as horizon_year, date '2024-07-01' as base_date
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'locality' as level, 1e0 as census_population,
            1e0 as base_population, date '2024-07-01' as base_date
      - input: ref('launch_controls')
        format: sql
        rows: select '' as method, '' as launch_id, '' as region_id, 0 as year, false as is_used
      - input: ref('constants')
        format: sql
        rows: >
          select 0.9e0 as decade_persistence, 0.025e0 as momentum_limit, 0.5e0 as momentum_persistence
    expect:
      rows:
        - {area_id: a, year: 2024, population: 1000}
        - {area_id: a, year: 2025, population: 1010.0502}
        - {area_id: a, year: 2026, population: 1015.11}
        - {area_id: b, year: 2024, population: 1000}
        - {area_id: b, year: 2025, population: 1012.58}
        - {area_id: b, year: 2026, population: 1018.93}
