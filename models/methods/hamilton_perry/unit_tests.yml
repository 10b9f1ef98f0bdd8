unit_tests:
  - name: a_trend_repeats_the_change_of_its_base_period
    model: hamilton_perry__trends
    description: >
      From 1,000 to 1,200 in a decade is +200, or x 1.2. From 1,200 to an estimate of 1,300 four
      years on leaves six years: +100 x 6/4 = 150, or x (13/12)^1.5 = 1.1276.
    given:
      - &launch
        input: ref('launch_methods')
        format: sql
        rows: >
          select 'hamilton_perry' as method, 'current' as launch_id, 'r' as region_id,
            true as can_run, 2020 as census_year, date '2010-04-01' as previous_census_date,
            null::date as oldest_census_date, null as missing_ages
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            date '2020-04-01' as census_date, 1200e0 as census_population,
            date '2024-04-01' as base_date, 1300e0 as base_population
      - input: ref('launch_history')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            date '2010-04-01' as date, 1000e0 as population
      - {input: ref('settings'), format: sql, rows: select 'mine' as trend_rules}
      - input: ref('trend_rules')
        format: sql
        rows: >
          select 'mine' as rules, 'locality' as level, 'linear' as form, *
          from (values (1, 'E', 'C2', 'E'), (2, null, 'C1', 'C2'))
            as _ (step, starts_from, base_from, base_to)
    expect:
      rows:
        - {year: 2030, years: 6, linear_change: 150, growth_factor: 1.1276}
        - {year: 2040, years: 10, linear_change: 200, growth_factor: 1.2}

  - name: localities_are_raked_to_their_region
    model: hamilton_perry__decade_totals
    description: >
      The trends give 600 + 300 = 900 and 400 x 0.75 = 300. The region's gives 1,000 + 80, so both
      are multiplied by 1,080 / 1,200.
    given:
      - *launch
      - &census
        input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, date '2020-04-01' as census_date, *
          from (values ('r', 'region', 1000e0), ('a', 'locality', 600), ('b', 'locality', 400))
            as _ (area_id, level, census_population)
      - &trends
        input: ref('hamilton_perry__trends')
        format: sql
        rows: >
          select 'current' as launch_id, 1 as step, 2030 as year, null::double as start_population, *
          from (values ('r', 'linear', 80, 9), ('a', 'linear', 300, 9), ('b', 'exponential', 9, 0.75))
            as _ (area_id, form, linear_change, growth_factor)
      - &no_controls
        input: ref('launch_controls')
        format: sql
        rows: >
          select 'hamilton_perry' as method, 'current' as launch_id, 'a' as area_id, 2030 as year,
            700e0 as population, false as is_used
    expect:
      rows:
        - {area_id: a, year: 2020, population: 600}
        - {area_id: b, year: 2020, population: 400}
        - {area_id: a, year: 2030, population: 810}
        - {area_id: b, year: 2030, population: 270}

  - name: a_controlled_locality_leaves_the_rest_to_the_others
    model: hamilton_perry__decade_totals
    description: With one locality held at 700, the other gets 1,080 - 700.
    given:
      - *launch
      - *census
      - *trends
      - input: ref('launch_controls')
        format: sql
        rows: >
          select 'hamilton_perry' as method, 'current' as launch_id, 'a' as area_id, 2030 as year,
            700e0 as population, true as is_used
    expect:
      rows:
        - {area_id: a, year: 2020, population: 600}
        - {area_id: b, year: 2020, population: 400}
        - {area_id: a, year: 2030, population: 700}
        - {area_id: b, year: 2030, population: 380}

  - name: a_line_that_would_remove_over_half_becomes_a_curve
    model: hamilton_perry__decade_totals
    description: >
      400 - 600 would be negative, so that locality takes 400 x 0.4 = 160. With the other's 600, that
      is the region's 760.
    given:
      - *launch
      - *census
      - *no_controls
      - input: ref('hamilton_perry__trends')
        format: sql
        rows: >
          select 'current' as launch_id, 1 as step, 2030 as year, null::double as start_population,
            'linear' as form, 0.4 as growth_factor, *
          from (values ('r', -240), ('a', 0), ('b', -600)) as _ (area_id, linear_change)
    expect:
      rows:
        - {area_id: a, year: 2020, population: 600, is_steep: false}
        - {area_id: b, year: 2020, population: 400, is_steep: false}
        - {area_id: a, year: 2030, population: 600, is_steep: false}
        - {area_id: b, year: 2030, population: 160, is_steep: true}

  - name: a_cohort_change_ratio_is_a_cohort_over_itself_ten_years_before
    model: hamilton_perry__cohorts
    description: >
      120 people aged 30 were 100 aged 20: 1.2. Children are measured against adults: 30 / 120.
      A cohort that was empty takes the region's ratio, (120 + 30) / (100 + 0).
    given:
      - *launch
      - input: ref('base__ages')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 0 as decades_back, 'female' as sex,
            0 as region_share, *
          from (values ('a', 0, 30, null), ('a', 30, 120, 100), ('b', 30, 30, 0))
            as _ (area_id, age_start, counted, origin)
      - input: ref('hamilton_perry__decade_totals')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 0 as step, *
          from (values ('a', 150), ('b', 30)) as _ (area_id, population)
    expect:
      rows:
        - {area_id: a, age_start: 0, ratio: 0.25}
        - {area_id: a, age_start: 30, ratio: 1.2}
        - {area_id: b, age_start: 30, ratio: 1.5}

  - name: cohorts_advance_by_their_ratios_and_those_under_65_meet_the_total
    model: hamilton_perry__first_decade
    description: >
      Groups of 100 at a ratio of 0.9 become 90, and the three oldest 270. Each group of children is
      0.1 x 6 groups of 90 = 54. Under 65 that makes 1,098, and a total of 2,826 leaves twice that
      beside the 630 who are older.
    given:
      - input: ref('hamilton_perry__cohorts')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'both' as sex, range as age_start,
            100e0 as population, if(range < 10, 0.1, 0.9) as ratio, 0 as region_share
          from range(0, 90, 5)
      - input: ref('hamilton_perry__decade_totals')
        format: sql
        rows: select 'current' as launch_id, 'a' as area_id, 1 as step, 2826 as population
      - input: ref('hamilton_perry__recent_births')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, null::double as latest_births,
            null::double as earlier_births
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 'a' as area_id, range as age_start,
          case when range < 10 then 108e0 when range < 65 then 180 when range < 85 then 90 else 270 end
            as population,
          false as are_all_ages_scaled, 'ninths' as births_spread
        from range(0, 90, 5)
