unit_tests:
  - name: a_cohort_is_steered_to_the_ensembles_ages_and_then_its_total
    model: forecast__trend
    description: >
      1,000 women are bound for ages 45 to 49 in 2025, where the ensemble has 700. The gap is -300 /
      1,001, and a sixth of it is closed this year, which leaves 950.05. The total of 960 then takes
      9.95 more.
    given:
      - &start
        input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'female' as sex, 2020 as year,
            1e0 as kept, 0e0 as all_set_aside, null::double[] as ensemble_death_rates,
            [if(age = 41, 1000e0, 0) for age in range(101)] as people,
            [0e0 for age in range(101)] as set_aside, [1e0 for age in range(101)] as youth_pattern
      - &schedules
        input: ref('forecast__schedules')
        format: sql
        rows: >
          select 'female' as sex, [1e0 for age in range(101)] as mobility,
            [1e0 for age in range(101)] as nursing_shares,
            [if(age = 25, 1e0, 0) for age in range(101)] as arrivals
      - &no_events
        input: ref('rates__projected')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, 'a' as area_id, 2021 as year,
            'baseline' as scenario, 'deaths' as measure, 'female' as sex,
            [0e0 for age in range(101)] as rates
      - &settings {input: ref('settings'), format: sql, rows: select 0.5 as male_birth_share}
      - &launch
        input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, true as can_run,
            true as is_current, 2020 as census_year, 2020 as first_year, 2021 as horizon_year,
            [2020, 2021] as years
      - input: ref('ensemble__locality_totals')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 2021 as year, 960e0 as population
      - input: ref('ensemble__locality_ages')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 2025 as year, 'female' as sex,
            [if(age = 45, 700e0, 0) for age in range(0, 90, 5)] as groups
      - input: ref('forecast__paces')
        format: sql
        rows: >
          select 4 as wait, [least((age + 4) // 5, 17) + 1 for age in range(101)] as own_group,
            own_group as next_group, [0e0 for age in range(101)] as next_weight,
            [1 / 6 for age in range(101)] as pace
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 'female' as sex, 0e0 as births,
          0e0 as deaths, 0e0 as adjustment, 1e0 as kept, 1e0 as last_kept, 0e0 as unmet,
          [1e0 for age in range(101)] as excess, [if(age = 40, 1000e0, 0) for age in range(0, 90, 5)] as aged_groups, *
        from (
          select 2020 as year, [if(age = 41, 1000e0, 0) for age in range(101)] as aged,
            aged as moved, aged as people
          union all
          select 2021, [if(age = 42, 1000e0, 0) for age in range(101)],
            [if(age = 42, 950.05e0, 0) for age in range(101)],
            [if(age = 42, 960e0, 0) for age in range(101)]
        )

  - name: a_scenario_scales_the_trends_migrants_and_adds_its_plans
    model: forecast__scenario_pass
    description: >
      The trend loses a tenth of the cohort, here 100 of 1,000, and 20 fewer immigrants come. Half
      of that is 50 leavers and 10 fewer arrivals at age 25, to whom a plan adds 50.
    given:
      - *start
      - *schedules
      - *no_events
      - &shared_rates
        input: ref('rates__scenarios')
        format: sql
        rows: >
          select unnest(['baseline', 's']) as scenario, 'deaths' as measure, 'life_expectancy' as target,
            'baseline' as trend_from, 'baseline' as rates_from
      - *settings
      - input: ref('forecast__steering')
        format: sql
        rows: >
          select 's' as scenario, 'a' as area_id, 2021 as year, true as is_touched, 0.5 as scale,
            -20 as more_immigrants, null::double as net_migration, 50 as residents, 0 as nursing,
            0 as more_set_aside
      - &trend
        input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 2021 as year,
            'female' as sex, 1e0 as kept, [if(age = 42, 500e0, 0) for age in range(101)] as aged,
            [if(age = 42, 450e0, 0) for age in range(101)] as people
      - input: ref('forecast__controlled')
        format: sql
        rows: >
          select '' as launch_id, '' as scenario, '' as area_id, 0 as year, '' as sex, 1e0 as kept,
            [0e0] as moved, [0e0] as people
      - &no_factors
        input: ref('rates__factors')
        format: sql
        rows: >
          select '' as method, '' as launch_id, '' as scenario, '' as area_id, 0 as year, '' as measure,
            1e0 as factor
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 's' as scenario, 'a' as area_id, 'female' as sex, 0e0 as births,
          0e0 as deaths, 0e0 as adjustment, 1e0 as kept, 1e0 as last_kept, 0e0 as unmet,
          [if(age = 40, 1000e0, 0) for age in range(0, 90, 5)] as aged_groups, *
        from (
          select 2020 as year, [if(age = 41, 1000e0, 0) for age in range(101)] as people
          union all
          select 2021,
            [case age when 25 then 40e0 when 42 then 950 else 0 end for age in range(101)]
        )

  - name: a_nursing_home_closes_beside_the_trends_and_the_controls_migrants
    model: forecast__scenario_pass
    description: >
      Of 1,000, the trend loses a tenth and the closing takes 200, which leaves 700. The baseline
      lost half of that age to its control and gained 30 at age 25, and so does the scenario.
    given:
      - *start
      - *schedules
      - *no_events
      - *shared_rates
      - *settings
      - *trend
      - *no_factors
      - input: ref('forecast__steering')
        format: sql
        rows: >
          select 's' as scenario, 'a' as area_id, 2021 as year, true as is_touched, 1 as scale,
            0 as more_immigrants, null::double as net_migration, 0 as residents, -200 as nursing,
            0 as more_set_aside
      - input: ref('forecast__controlled')
        format: sql
        rows: >
          select 'a' as area_id, 2021 as year, 'female' as sex, 1e0 as kept,
            [if(age = 42, 900e0, 0) for age in range(101)] as moved,
            [case age when 25 then 30e0 when 42 then 450 else 0 end for age in range(101)] as people
    expect:
      format: sql
      rows: >
        select 'current' as launch_id, 's' as scenario, 'a' as area_id, 'female' as sex, 0e0 as births,
          0e0 as deaths, 1e0 as kept, 1e0 as last_kept, 0e0 as unmet, *
        from (
          select 2020 as year, 0e0 as adjustment, [if(age = 40, 1000e0, 0) for age in range(0, 90, 5)] as aged_groups,
            [if(age = 41, 1000e0, 0) for age in range(101)] as people
          union all
          select 2021, -200, [if(age = 40, 800e0, 0) for age in range(0, 90, 5)],
            [case age when 25 then 30e0 when 42 then 350 else 0 end for age in range(101)]
        )

  - name: those_set_aside_keep_their_ages_by_coming_and_going
    model: forecast__cells
    description: >
      100 students of 19 turn 20 and leave, and only half as many are kept, so 50 arrive. Of 10
      aged 100 and over, 5 leave. A cohort of 1,000 gains 5.
    given:
      - input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 2021 as year, 'female' as sex,
            0e0 as births, 0e0 as deaths, 0e0 as adjustment, 0e0 as unmet, 0.5e0 as kept, 1e0 as last_kept,
            [if(age = 40, 1000e0, 0) for age in range(0, 90, 5)] as aged_groups,
            [if(age = 42, 1005e0, 0) for age in range(101)] as people
      - {input: ref('forecast__steered'), format: sql, rows: &no_pass select '' as area_id where false}
      - {input: ref('forecast__controlled'), format: sql, rows: *no_pass}
      - {input: ref('forecast__scenario_pass'), format: sql, rows: *no_pass}
      - {input: ref('scenarios'), format: sql, rows: select 'baseline' as scenario}
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'female' as sex,
            [case age when 19 then 100e0 when 100 then 10 else 0 end for age in range(101)] as set_aside
      - input: ref('forecast__set_aside')
        format: sql
        rows: select '' as scenario, '' as area_id, 0 as year, '' as sex, [0e0] as set_aside
    expect:
      rows:
        - age_groups: "[0, 0, 0, 50, 0, 0, 0, 0, 1005, 0, 0, 0, 0, 0, 0, 0, 0, 5]"
          migrant_groups: "[0, 0, 0, 50, -100, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, -5]"

  - name: the_gap_to_a_control_is_phased_in_and_held
    model: forecast__controlled_totals
    description: >
      A plan lifts one locality from 100 to 120, so the region of 220 is 20 over its control for
      2022. The planned locality keeps its people, and the other goes in a line from 100 to 80,
      where it stays.
    given:
      - input: ref('forecast__steering')
        format: sql
        rows: >
          select 'baseline' as scenario, 'r' as region_id, 'a' as area_id, range as year,
            true as has_own_rows, 0 as more_set_aside
          from range(2021, 2024)
      - input: ref('forecast__steered')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, range as year, 'male' as sex, 1 as kept,
            [if(range = 2020, 100e0, 120)] as people
          from range(2020, 2024)
      - input: ref('forecast__trend')
        format: sql
        rows: >
          select 'current' as launch_id, unnest(['a', 'b']) as area_id, range as year, 'male' as sex,
            1 as kept, [100e0] as people
          from range(2020, 2024)
      - input: ref('forecast__start')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id, 2020 as year,
            'male' as sex, 0 as all_set_aside
      - input: ref('launch_controls')
        format: sql
        rows: >
          select 'forecast' as method, 'current' as launch_id, 'r' as region_id, 'r' as area_id,
            2022 as year, 200e0 as population, true as is_owed
    expect:
      rows:
        - {area_id: b, year: 2020, total: 100}
        - {area_id: b, year: 2021, total: 90}
        - {area_id: b, year: 2022, total: 80}
        - {area_id: b, year: 2023, total: 80}

  - name: a_regions_plan_is_spread_over_its_years_and_localities
    model: forecast__plans
    description: >
      800 residents over 2020 and 2021 are 400 a year. The launch already holds 2020, and a locality
      with a quarter of the people gets 100.
    given:
      - *launch
      - input: ref('input_planned_changes')
        format: sql
        rows: >
          select 'baseline' as scenario, 'r' as region_id, 'r' as area_id, 'region' as level, 2020 as year,
            2021 as last_year, 'residents' as kind, 800e0 as value, 'f' as source_file, 2 as source_row
      - input: ref('input_areas')
        format: sql
        rows: >
          select 'r' as region_id, 'r' as area_id, null as parent_id
      - input: ref('launch_bases')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'locality' as level,
            unnest(['a', 'b']) as area_id, unnest([10, 30]) as base_population
      - input: ref('base__headship')
        format: sql
        rows: select 'a' as area_id, 0.9 as occupancy, 0.4 as per_person
      - input: ref('scenarios')
        format: sql
        rows: >
          select 'baseline' as scenario
    expect:
      rows:
        - {area_id: a, year: 2021, value: 100}
        - {area_id: b, year: 2021, value: 300}
