unit_tests:
  - name: a_life_table_follows_from_its_death_rates
    model: cohort_component__life_tables
    description: >
      Girls who die at 0 live 0.053 + 2.8 x 0.02 = 0.109 years, so q = 0.02 / (1 + 0.891 x 0.02) =
      0.01965, and the 100,000 live 98,035 + 0.109 x 1,965 = 98,249 years. None dies at 1 to 4:
      4 x 98,035. The open group lives 1 / 0.025 = 40 years, and e0 = 0.98249 + 0.98035 x 44.
    given:
      - input: ref('cohort_component__rates')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            'r' as area_id, 2020 as year, 'life_expectancy' as measure, 'female' as sex, 1 as share, *
          from (values (0, 0, 0.02), (1, 4, 0), (5, null, 0.025)) as _ (age_start, age_end, rate)
      - input: ref('cohort_component__factors')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as area_id,
            2020 as year, 'life_expectancy' as measure, 1e0 as factor
    expect:
      rows:
        - {age_start: 0, qx: 0.01965, lx: 100000, person_years: 98249, ex: 44.118}
        - {age_start: 1, qx: 0, lx: 98035, person_years: 392140, ex: 44}
        - {age_start: 5, qx: 1, lx: 98035, person_years: 3921400, ex: 40}

  - name: survival_is_the_ratio_of_neighboring_person_years
    model: cohort_component__survival
    description: >
      Of those born in a step, 490 / (5 x 100) = 0.98 survive by the first table and 0.99 by the
      second. Of those under 5, 441 / 490 = 0.9 and 495 / 495, which is capped just under 1. A step
      takes the mean.
    given:
      - input: ref('cohort_component__life_tables')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 'male' as sex,
            100e0 as lx, *
          from (values (2020, 0, 490), (2020, 5, 441), (2025, 0, 495), (2025, 5, 495))
            as _ (year, age_start, person_years)
    expect:
      rows:
        - {year: 2025, age_start: -5, survival: 0.985}
        - {year: 2025, age_start: 0, survival: 0.95}

  - name: a_group_takes_its_own_deaths_or_the_regions_level_over_its_span
    model: cohort_component__death_rates
    description: >
      The model rate is 1 / (1 + 1 / 0.25) = 0.2 at every age. Infants have 30 deaths for 10 expected,
      so 0.6. Ages 1 to 4 have 10 for 10. The other groups take the region's 40 for 20, so 0.4. The
      spans are 1, 4, and then 5 years, the open group's too.
    given:
      - input: ref('model_schedules')
        format: sql
        rows: >
          select 'mortality' as schedule, 'male' as sex, *
          from (values ('child_level', 0e0), ('child_shift', 1), ('child_decline', 1), ('hump_level', 0),
            ('hump_narrowness', 1), ('hump_age', 20), ('old_level', 0.25), ('old_growth', 1)) as _ (parameter, value)
      - input: ref('cohort_component__death_cells')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 2 as decades_back, true as is_for_region,
            'male' as sex, 10e0 as expected_deaths, *
          from (values (0, 30e0), (1, 10)) as _ (age_start, deaths)
      - input: ref('cohort_component__deaths')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 2 as decades_back, true as is_for_region,
            'ages' as source, 2000e0 as middle
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 'r' as region_id, 2 as decades_back, true as is_by_age,
          2000e0 as middle, 'male' as sex, *
        from (
          from (values (0, 0, 1, 30e0, 0.6e0), (1, 4, 4, 10, 0.2), (85, null, 5, null, 0.4))
          union all
          select range, range + 4, 5, null, 0.4 from range(5, 85, 5)
        ) as _ (age_start, age_end, span, deaths, mx)

  - name: without_a_trend_death_rates_follow_mortality_improvement
    model: cohort_component__projected_death_rates
    description: >
      Two model schedules are no trend. At 2% a year, 0.01 becomes 0.01 x 0.98^10 in ten years. The
      open group, taken as aged 90, gains two thirds as fast: 0.2 x 0.98^(10 x 2/3).
    given:
      - input: ref('cohort_component__death_rates')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'male' as sex, false as is_by_age,
            5 as span, *
          from (values (0, 2020, 60, 64, 0.01e0), (1, 2010, 60, 64, 0.005), (0, 2020, 85, null, 0.2))
            as _ (decades_back, middle, age_start, age_end, mx)
      - &years
        input: ref('cohort_component__years')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'baseline' as scenario,
            2020 as census_year, 2030 as year
      - &settings {input: ref('settings'), format: sql, rows: select 0.02 as mortality_improvement}
      - &no_reference
        input: ref('cohort_component__reference_changes')
        format: sql
        rows: >
          select '' as launch_id, '' as region_id, '' as source, 0 as year, '' as sex, 0 as age_start,
            0e0 as change
          where false
    expect:
      rows:
        - {age_start: 60, mx: 0.0081707, has_trend: false}
        - {age_start: 85, mx: 0.17480, has_trend: false}

  - name: an_observed_gain_in_survival_goes_on_in_a_line
    model: cohort_component__projected_death_rates
    description: >
      Survival through five years rose from 0.90 to 0.92 in a decade, so it is 0.94 after the next,
      and the rate is -ln(0.94) / 5.
    given:
      - input: ref('cohort_component__death_rates')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'male' as sex, true as is_by_age,
            60 as age_start, 64 as age_end, 5 as span, *
          from (values (0, 2020, -ln(0.92) / 5), (1, 2010, -ln(0.9) / 5)) as _ (decades_back, middle, mx)
      - *years
      - *settings
      - *no_reference
    expect:
      rows:
        - {age_start: 60, mx: 0.012375, has_trend: true}

  - name: a_reference_source_is_a_line_that_keeps_its_last_slope
    model: cohort_component__reference_changes
    description: >
      A qx of 0.4 in 2010 and 2/9 in 2030 are rates of 0.5 and 0.25, so survival through the first year
      of life is exp(-0.5) = 0.60653 and exp(-0.25) = 0.77880. That is a gain of 0.086135 a decade, from
      the launch in 2020 and beyond 2030 too.
    given:
      - input: ref('cohort_component__death_rates')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'male' as sex, 0 as decades_back,
            0 as age_start, 1 as span
      - input: ref('cohort_component__years')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'baseline' as scenario,
            unnest([2020, 2030, 2040]) as year
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'cohort_component' as method, 'current' as launch_id, 'r' as region_id,
            true as can_run, null::date as cutoff
      - input: ref('input_reference_mortality')
        format: sql
        rows: >
          select 's' as source, null::date as observed_on, 'male' as sex, 0 as age, *
          from (values (2010, 0.4e0), (2030, 2 / 9)) as _ (year, qx)
    expect:
      rows:
        - {year: 2020, change: 0}
        - {year: 2030, change: 0.086135}
        - {year: 2040, change: 0.17227}
