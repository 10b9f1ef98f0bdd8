unit_tests:
  - name: a_width_grows_with_unsteadiness_and_with_the_years_before_and_after_an_estimate
    model: range_widths
    description: >
      The half-width at ten years is 0.005 + 3.5 / 100 + 0.45 x 0.2 = 0.13. Ten years after a census,
      all of it is the projection's. At a launch from an estimate of that year, 0.7 of it remains.
    given:
      - input: ref('launch_profiles')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['counted', 'estimated']) as area_id,
            'locality' as level, date '2020-04-01' as census_date, 0.01e0 as smallness, -1e0 as growth,
            unnest([date '2020-04-01', date '2030-04-01']) as base_date, 0.2e0 as unsteadiness
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'r' as region_id, true as can_run,
            [2030] as years
      - &constants
        input: ref('constants')
        format: sql
        rows: >
          select 0.005e0 as range_floor, 3.5e0 as range_smallness, 0.25e0 as range_growth,
            0.45e0 as range_unsteadiness, 0.75e0 as range_horizon_power, 0.7e0 as range_estimate_share,
            0.4e0 as range_national_part, 0.3e0 as range_regional_part, 0.4e0 as range_launch_regional_part,
            0.05e0 as age_range_usual, 0.1e0 as age_range_hard, 4e0 as age_range_chance,
            1.65e0 as range_widening_95
    expect:
      rows:
        - {area_id: counted, projection_width: 0.13, launch_width: 0, age_decades: 1}
        - {area_id: estimated, projection_width: 0, launch_width: 0.091, age_decades: 1}

  - name: a_regions_unsteadiness_is_how_far_its_localities_changed_their_pace
    model: launch_profiles
    description: The one locality doubled and then stood still, which is ln 2, held to 0.5.
    given:
      - input: ref('launches')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, null as cutoff, false as is_mid_decade,
            date '2020-04-01' as census_date, date '2010-04-01' as previous_census_date,
            date '2000-04-01' as oldest_census_date
      - input: ref('launch_history')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            make_date(unnest([2000, 2010]), 4, 1) as date, unnest([4999e0, 9999]) as population
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            date '2020-04-01' as census_date, census_date as base_date,
            9999e0 as census_population, 9999e0 as base_population
    expect:
      rows:
        - {area_id: a, unsteadiness: 0.5, smallness: 0.01}

  - name: an_age_groups_interval_adds_its_own_noise_and_a_regions_partly_cancels
    model: method_age_intervals
    description: >
      Two localities have 99 people aged 50 to 54, and a half-width of 0.1. For each, the square is
      0.1^2 + 0.05^2 + 4 / 100 = 0.0525. For their sum it is (0.7 + 0.3 / 2) x 0.0125 + 4 / 198 = 0.030827.
    given:
      - input: ref('method_ages')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'r' as region_id, 'baseline' as scenario,
            unnest(['a', 'b']) as area_id, 2030 as year, 50 as age_start, 99e0 as population
      - input: ref('range_widths')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id, 2030 as year,
            0.1e0 as projection_width, 0e0 as launch_width, 1e0 as age_decades
      - *constants
    expect:
      rows:
        - {area_id: a, spread: 0.22913, upper_80: 124.75}
        - {area_id: b, spread: 0.22913, upper_80: 124.75}
        - {area_id: r, spread: 0.17558, upper_80: 236.19}
