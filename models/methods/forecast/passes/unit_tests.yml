unit_tests:
  - name: a_year_migrates_pulls_toward_the_profile_and_meets_the_total
    model: forecast__trend
    description: >
      Localities a and b each have 1,000 women aged 41 and 1,000 aged 61. In a, the younger gain a
      fifth, which makes 1,200 and 1,000. Half of the region's is 1,100 and 1,000, or 1,152.38 and
      1,047.62 at a's size, and a pull of 0.21 gives 1,190 and 1,010. The total of 2,220 then adds
      10 to each. b is pulled to 1,010 and 990.
    given:
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id, 'female' as sex,
            2020 as year, 2000e0 as total, 0e0 as student_count, 0e0 as other_count,
            [if(age in (41, 61), 1000e0, 0) for age in range(101)] as people,
            [0e0 for age in range(101)] as students
      - &schedules
        input: ref('forecast__schedules')
        format: sql
        rows: >
          select 'female' as sex, [1e0 for age in range(101)] as mobility,
            mobility as nursing_shares, mobility as student_shares,
            [if(age = 25, 1e0, 0) for age in range(101)] as arrival_shares
      - input: ref('rates__projected')
        format: sql
        rows: &no_events >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, area_id, range as year,
            'baseline' as scenario, 'deaths' as measure, 'female' as sex,
            [0e0 for age in range(101)] as rates
          from range(2021, 2022), unnest(['a', 'b']) as _ (area_id)
      - &settings
        input: ref('settings')
        format: sql
        rows: >
          select 0.5 as male_birth_share
      - input: ref('forecast__migration_rates')
        format: sql
        rows: >
          select 'current' as launch_id, area_id, 'female' as sex, range as age, true as has_decade,
            if((area_id, age) = ('a', 42), 0.2, 0) as rate, if(age in (42, 62), 0.5, 0) as region_share
          from range(101), unnest(['a', 'b']) as _ (area_id)
      - input: ref('ensemble__paths')
        format: sql
        rows: >
          select 'current' as launch_id, unnest(['a', 'b']) as area_id, 2021 as year,
            unnest([2220e0, 2000]) as population
      - input: ref('constants')
        format: sql
        rows: >
          select 0.21 as pull, 0 as young_pull, 0 as lone_census_pull, 0 as lone_census_young_pull,
            10 as ensemble_years
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 'baseline' as scenario, area_id, 'r' as region_id, 'female' as sex,
          year, 0e0 as births, 0e0 as deaths,
          [if(age - year + 2020 in (41, 61), 1000e0, 0) for age in range(101)] as aged,
          [case age - year + 2020 when 41 then younger when 61 then older else 0 end for age in range(101)] as people,
          1e0 as student_index, 1e0 as set_aside_share, 0e0 as set_aside_count, younger + older as total,
          total - 2000 as net_migration, net_migration / 2000 as net_migration_rate
        from (values
          ('a', 2020, 1000e0, 1000e0), ('b', 2020, 1000, 1000), ('a', 2021, 1200, 1020), ('b', 2021, 1010, 990)
        ) as _ (area_id, year, younger, older)

  - name: a_scenario_scales_the_trends_migrants_and_adds_its_plans
    model: forecast__scenario_rows
    description: >
      The trend loses a tenth of the cohort, here 100 of 1,000, and 20 fewer immigrants come. Half
      of that is 50 leavers and 10 fewer arrivals at age 25, to whom a plan adds 50. A nursing home
      that closes takes 200, and the 30 migrants who met the baseline's control come as well, which
      leaves 780 aged 42.
    given:
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'female' as sex,
            2020 as year, 1000e0 as total, 0e0 as student_count, 0e0 as other_count,
            [if(age = 41, 1000e0, 0) for age in range(101)] as people,
            [0e0 for age in range(101)] as students
      - *schedules
      - {input: ref('forecast__rates'), format: sql, rows: *no_events}
      - *settings
      - input: ref('rates__scenarios')
        format: sql
        rows: >
          select unnest(['baseline', 's']) as scenario, 'deaths' as measure, 'life_expectancy' as target,
            'baseline' as trend_from, 'baseline' as rates_from
      - input: ref('rates__factors')
        format: sql
        rows: >
          select '' as method, '' as launch_id, '' as scenario, '' as area_id, 0 as year, '' as measure,
            1e0 as factor
      - input: ref('forecast__steering')
        format: sql
        rows: >
          select 's' as scenario, 'a' as area_id, 2021 as year, true as is_touched, 0.5 as scale,
            -20 as more_immigrants, null::double as cohort_migrants, 50 as new_residents, 0 as more_migrants,
            -200 as nursing, 1 as control_weight, 1e0 as student_index, 0e0 as set_aside_count
      - input: ref('forecast__steering_by_age')
        format: sql
        rows: >
          select '' as scenario, '' as area_id, 0 as year, '' as sex, [0e0] as scales, [0e0] as migrants
      - input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 2021 as year, 'female' as sex,
            1e0 as student_index, 1e0 as set_aside_share, 0e0 as set_aside_count,
            [if(age = 42, 500e0, 0) for age in range(101)] as aged,
            [if(age = 42, 450e0, 0) for age in range(101)] as people
      - input: ref('forecast__baseline_controls')
        format: sql
        rows: >
          select 'a' as area_id, 2021 as year, 'female' as sex, 30e0 as control_migrants,
            1e0 as set_aside_share
    expect:
      format: sql
      rows: >
        select 's' as scenario, 'a' as area_id, 'female' as sex, 0e0 as births, 0e0 as deaths,
          1e0 as student_index, 1e0 as set_aside_share, 0e0 as unmet_leavers, *
        from (
          select 2020 as year, 0e0 as nursing_change, 0e0 as control_migrants, 1000e0 as total,
            [if(age = 40, 1000e0, 0) for age in range(0, 90, 5)] as aged_groups,
            [if(age = 41, 1000e0, 0) for age in range(101)] as people
          union all
          select 2021, -200, 30, 820, [if(age = 40, 800e0, 0) for age in range(0, 90, 5)],
            [case age when 25 then 40e0 when 42 then 780 else 0 end for age in range(101)]
        )
