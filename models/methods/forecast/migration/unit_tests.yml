unit_tests:
  - name: a_cohorts_change_is_beyond_its_regions_and_the_regions_beyond_the_nations
    model: forecast__cohort_changes
    description: >
      Two cohorts of 1,000 became 1,200 and 800 in a, and the reverse in b, so both expected 1,000
      and neither grew. a's younger one changed by ln(1,300 / 1,100) / 10 = 0.016705 a year. The
      region's ratio is 1 where the nation's was 0.9, which makes 0.010536. The nation's later ratio
      is not yet known.
    given:
      - input: ref('launch_age_dates')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, date '2010-04-01' as date,
            date '2000-04-01' as decade_before
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, true as can_run
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'male' as sex
      - input: ref('forecast__youth')
        format: sql
        rows: >
          select 'current' as launch_id, unnest(['a', 'b']) as area_id, 'male' as sex, range as age,
            10e0 as people, 0e0 as set_aside, 1e0 as youth_ratio
          from range(101)
      - input: ref('input_age_groups')
        format: sql
        rows: >
          select 'r' as region_id, 'census' as basis, 'male' as sex, make_date(year, 4, 1) as date, *
          from (values
            ('a', 2000, 30, 1000e0), ('a', 2000, 50, 1000), ('a', 2010, 40, 1200), ('a', 2010, 60, 800),
            ('b', 2000, 30, 1000), ('b', 2000, 50, 1000), ('b', 2010, 40, 800), ('b', 2010, 60, 1200)
          ) as _ (area_id, year, age_start, population)
      - input: ref('national_cohort_ratios')
        format: sql
        rows: >
          select 'male' as sex, 40 as age_start, unnest([2010, 2020]) as census_year,
            unnest([0.9, 0.5]) as ratio
      - input: ref('constants')
        format: sql
        rows: >
          select 100e0 as migration_prior_people, 0.6e0 as latest_decade_weight
    expect:
      rows:
        - {age_start: 40, local_change: 0.0167054, region_change: 0.0105361}
        - {age_start: 60, local_change: -0.0200671, region_change: 0}

  - name: a_rate_joins_its_cohorts_changes_by_lines_and_adds_immigration_and_youth
    model: forecast__migration_rates
    description: >
      The cohorts of 25 to 29 and of 30 to 34 stand at ages 23 and 28, with local changes of 0.04
      and 0.08. Age 25 is two fifths of the way, at 0.056, of which three quarters go on, as they do
      of the region's 0.02. Immigration adds 0.008, and the youth ratio rises by a tenth: 1.1 x
      exp(0.042 + 0.015 + 0.008) - 1 = 0.173875.
    given:
      - input: ref('forecast__cohort_changes')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'male' as sex,
            unnest([25, 30]) as age_start, unnest([0.04, 0.08]) as local_change, 0.02 as region_change
      - input: ref('forecast__youth')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'male' as sex, 10e0 as people,
            unnest([23, 25, 28]) as age, unnest([1e0, 1.1, 1]) as youth_ratio
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'male' as sex, 2020 as year
      - input: ref('rates__projected')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'a' as area_id, 2020 as year, 'male' as sex,
            'baseline' as scenario, 'deaths' as measure, [0.01 for age in range(101)] as rates
      - input: ref('constants')
        format: sql
        rows: >
          select 0.75e0 as cohort_persistence, 65e0 as region_fade_age, 85e0 as region_end_age,
            0.002e0 as child_immigration_rate, 0.008e0 as adult_immigration_rate
    expect:
      rows:
        - {age: 23, local_part: 0.03, regional_part: 0.015, rate: 0.0544296}
        - {age: 25, local_part: 0.042, regional_part: 0.015, rate: 0.1738749}
        - {age: 28, local_part: 0.06, regional_part: 0.015, rate: -0.0122347}
