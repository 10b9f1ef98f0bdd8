unit_tests:
  - name: an_interval_widens_with_the_years_since_the_estimate_and_before_it
    model: method_intervals
    description: >
      The half-width at ten years is 0.1. Ten years after a census, the bounds of 999 people are
      1,000 x exp(-0.1) - 1 and 1,000 x exp(0.1) - 1. At a launch from an estimate of that year, 0.7
      of it remains.
    given:
      - input: ref('method_totals')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'baseline' as scenario,
            unnest(['counted', 'estimated']) as area_id, 2030 as year, 999e0 as population
      - input: ref('backtest_totals')
        format: sql
        rows: >
          select '' as method, '' as launch_id, '' as area_id, 0 as year, 0e0 as projected, 0e0 as actual,
            null::date as actual_date
          where false
      - input: ref('launch_profiles')
        format: sql
        rows: >
          select 'current' as launch_id, unnest(['counted', 'estimated']) as area_id, 'locality' as level,
            date '2020-04-01' as census_date, unnest([date '2020-04-01', date '2030-04-01']) as base_date,
            0.1e0 as decade_spread, null::date as cutoff, false as is_mid_decade, '' as size_class,
            '' as growth_class, 0 as smallness, 0 as volatility
      - input: ref('interval_parameters')
        format: sql
        rows: >
          select 0 as intercept, 0 as smallness, 0 as volatility, 1 as region_factor, 1 as horizon_power,
            2 as widening_95
      - input: ref('launches')
        format: sql
        rows: >
          select null::date as cutoff
      - input: ref('constants')
        format: sql
        rows: >
          select 0.75e0 as range_horizon_power, 0.7e0 as range_estimate_share,
            0.3e0 as range_region_estimate_share, 1.65e0 as range_widening_95
    expect:
      rows:
        - {area_id: counted, lower_80: 903.84, upper_80: 1104.2, upper_95: 1178.4}
        - {area_id: estimated, lower_80: 931.39, upper_80: 1071.5, upper_95: 1121.4}

  - name: a_regions_unsteadiness_sets_its_localities_width
    model: launch_profiles
    description: >
      The one locality of 9,999 people doubled and then stood still, so the region's unsteadiness is
      ln 2, held to 0.5. The half-width is 0.005 + 3.5 / 100 + 0.45 x 0.5 = 0.265, and the region's
      is 0.8 of it.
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
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'a', 'r']) as area_id,
            unnest(['locality', 'locality', 'region']) as level,
            make_date(unnest([2000, 2010, 2010]), 4, 1) as date, unnest([4999e0, 9999, 9999]) as population
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'r']) as area_id,
            unnest(['locality', 'region']) as level, date '2020-04-01' as census_date, census_date as base_date,
            9999e0 as census_population, 9999e0 as base_population
      - input: ref('constants')
        format: sql
        rows: >
          select 0.005e0 as range_floor, 3.5e0 as range_smallness, 0.25e0 as range_growth,
            0.45e0 as range_unsteadiness, 0.8e0 as range_region_share
    expect:
      rows:
        - {area_id: a, decade_spread: 0.265}
        - {area_id: r, decade_spread: 0.212}

  - name: an_age_groups_interval_adds_its_own_noise
    model: method_age_intervals
    description: >
      With a total's half-width of 0.1 at ten years, a group of 99 has 1.05 x 0.1 + 0.6 / 10 =
      0.165, and 0.04 more at ages 20 to 24. The upper bounds are 100 x exp of those, less 1.
    given:
      - input: ref('method_ages')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'r' as region_id, 'baseline' as scenario,
            'a' as area_id, 2030 as year, unnest([20, 50]) as age_start, 99e0 as population
      - input: ref('method_intervals')
        format: sql
        rows: >
          select 'ensemble' as method, 'current' as launch_id, 'baseline' as scenario, 'a' as area_id,
            2030 as year, 10 as since_census, 10 as horizon, 0.1e0 as spread
      - input: ref('constants')
        format: sql
        rows: >
          select 1.05e0 as age_range_widening, 0.6e0 as age_range_smallness,
            0.04e0 as age_range_hard_ages, 1.65e0 as range_widening_95
    expect:
      rows:
        - {age_start: 20, upper_80: 121.75}
        - {age_start: 50, upper_80: 116.94}
