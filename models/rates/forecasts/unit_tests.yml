unit_tests:
  - name: a_year_survives_ages_and_adds_the_newborn
    model: rates__population_at_risk
    description: >
      1,000 women aged 30 face a death rate of 0.1, so 1,000 x exp(-0.1) = 904.837418 reach 31. The
      40 births, 30 of them girls, become 30 x (1 + exp(-0.1)) / 2 = 28.572561 as mothers die, and
      exp(-0.05) of those, 27.179061, live to the year's end.
    given:
      - input: ref('rates__starting_ages')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, 'a' as area_id,
            'female' as sex, 2020.5 as start_time, 2021.5 as end_time, 0 as special,
            [if(age = 30, 1000e0, 0) for age in range(101)] as people,
            [0e0 for age in range(101)] as set_aside, set_aside as students
      - input: ref('base__years')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 2021 as year,
            40 as births, 100 as deaths, 0 as net_migration, 0 as group_quarters, 0 as students,
            0 as population, false as is_estimate, true as is_simulated
      - input: ref('rates__model_schedules')
        format: sql
        rows: >
          select 'female' as sex, unnest(['births', 'deaths']) as measure, range as age, 0.5 as rate
          from range(101)
      - input: ref('rates__migration_flows')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, range as age_start, 0 as arrivals,
            0 as arrival_rate, 0 as departure_rate
          from range(0, 80, 5)
      - {input: ref('settings'), format: sql, rows: select 0.25 as male_birth_share}
    expect:
      format: sql
      rows: >
        select 'm' as method, 'current' as launch_id, 'a' as area_id, 'r' as region_id, 'female' as sex,
          [case age when 0 then 27.179061e0 when 31 then 904.837418 else 0 end for age in range(101)]
            as people,
          [0e0 for age in range(101)] as set_aside, set_aside as students

  - name: a_level_of_births_needs_the_support_of_the_censuss_children
    model: rates__calibration
    description: >
      Two localities expect 100 births each and report 190 and 10. With a prior of 50, their levels
      are 240 / 150 = 1.6 and 60 / 150 = 0.4. The census found the expected 500 children in each,
      which supports 1 / 1.2 to 1.2. So both go back to 1, as 1.2^2 / 1.6 and (1 / 1.2)^2 / 0.4 pass it.
    given:
      - input: ref('base__residences')
        format: sql
        rows: >
          select 'current' as launch_id, 'census' as role, 'female' as sex, *
          from (values ('a', 2, 500), ('a', 32, 1000), ('b', 2, 500), ('b', 32, 1000))
            as _ (area_id, age, household)
      - &areas
        input: ref('rates__areas')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id,
            2020 as launch_year, false as is_region, 'r' as pattern_id, 2020 as first_year,
            2030 as horizon_year, null as cutoff
      - &schedules
        input: ref('rates__schedules')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as pattern_id, 'births' as measure,
            'female' as sex, 2020 as year, [if(age = 30, 0.1e0, 0) for age in range(101)] as rates
      - &women
        input: ref('rates__population_at_risk')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, unnest(['a', 'b']) as area_id, 'female' as sex,
            [if(age = 30, 1000e0, 0) for age in range(101)] as people
      - &births
        input: ref('rates__recent_events')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, 'births' as measure,
            2020 as year, 2020 as last_year, 1 as size, *
          from (values ('a', 190), ('b', 10)) as _ (area_id, events)
      - &prior {input: ref('settings'), format: sql, rows: "select 50 as rate_prior_events, 0.01 as mortality_improvement"}
    expect:
      rows:
        - {area_id: a, unbounded_risk: 1.6, child_level: 1, factor: 1}
        - {area_id: b, unbounded_risk: 0.4, child_level: 1, factor: 1}

  - name: without_deaths_the_model_schedule_is_carried_back_to_the_launch
    model: rates__calibration
    description: Twenty years before 2019, at 1% a year, death rates were 1 / 0.99^20 = 1.2226 times as high.
    given:
      - input: ref('base__residences')
        format: sql
        rows: select '' as launch_id, '' as role, '' as sex, '' as area_id, 0 as age, 0 as household
      - input: ref('rates__areas')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, 'a' as area_id, 1999 as launch_year,
            false as is_region, 'r' as pattern_id, 1999 as first_year, 2030 as horizon_year, null as cutoff
      - input: ref('rates__schedules')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as pattern_id, 'deaths' as measure,
            'female' as sex, 1999 as year, [0.1e0 for age in range(101)] as rates
      - *women
      - *births
      - *prior
    expect:
      rows:
        - {area_id: a, factor: 1.22263}

  - name: a_level_of_births_that_the_children_support_stands
    model: rates__calibration
    description: >
      The same births with 830 and 170 children, whose levels are 880 / 550 = 1.6 and 220 / 550 = 0.4.
      Only the floor of 0.6 applies, and 200 / (160 + 60) brings the region to its 200 births.
    given:
      - input: ref('base__residences')
        format: sql
        rows: >
          select 'current' as launch_id, 'census' as role, 'female' as sex, *
          from (values ('a', 2, 830), ('a', 32, 1000), ('b', 2, 170), ('b', 32, 1000))
            as _ (area_id, age, household)
      - *areas
      - *schedules
      - *women
      - *births
      - *prior
    expect:
      rows:
        - {area_id: a, supported_risk: 1.6, factor: 1.4545}
        - {area_id: b, supported_risk: 0.4, factor: 0.54545}

  - name: a_regions_life_expectancy_target_moves_its_localities_by_one_factor
    model: rates__factors
    description: >
      Equal localities with constant death rates of 0.08 and 0.12 give the region 0.1, and so 10
      years of life. For 14, both are multiplied by 10 / 14.
    given:
      - input: ref('rates__age_groups')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            2030 as year, 'deaths' as measure, 'male' as sex, 0 as age_start,
            null::integer as age_end, 0.5 as share, *
          from (values ('a', 0.08e0), ('b', 0.12)) as _ (area_id, rate)
      - input: ref('rates__scenarios')
        format: sql
        rows: >
          select 'baseline' as scenario, 'deaths' as measure, 'life_expectancy' as target,
            'baseline' as trend_from, 'baseline' as rates_from
      - input: ref('assumptions__paths')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            'baseline' as given_scenario, 2030 as year, 'life_expectancy' as measure,
            0e0 as own_weight, unnest(['r', 'a', 'b']) as area_id, true as is_shared, 14e0 as given
    expect:
      rows:
        - {area_id: r, factor: 0.71429, reached: 14}
        - {area_id: a, factor: 0.71429, reached: 14}
        - {area_id: b, factor: 0.71429, reached: 14}

  - name: a_scenario_has_rates_of_its_own_only_for_what_it_steers
    model: rates__scenarios
    description: >
      A target for fertility rescales the baseline's trend and leaves mortality shared. A percentile
      of mortality is a trend of its own. Migration changes neither.
    given:
      - input: ref('scenarios')
        format: sql
        rows: select unnest(['baseline', 'fertile', 'frail', 'closed']) as scenario
      - input: ref('input_overrides')
        format: sql
        rows: >
          from (values ('fertile', 'tfr'), ('frail', 'mortality_percentile'), ('closed', 'migration_scale'))
            as _ (scenario, measure)
    expect:
      rows:
        - {scenario: baseline, measure: births, trend_from: baseline, rates_from: baseline}
        - {scenario: baseline, measure: deaths, trend_from: baseline, rates_from: baseline}
        - {scenario: fertile, measure: births, trend_from: baseline, rates_from: fertile}
        - {scenario: fertile, measure: deaths, trend_from: baseline, rates_from: baseline}
        - {scenario: frail, measure: births, trend_from: baseline, rates_from: baseline}
        - {scenario: frail, measure: deaths, trend_from: frail, rates_from: frail}
        - {scenario: closed, measure: births, trend_from: baseline, rates_from: baseline}
        - {scenario: closed, measure: deaths, trend_from: baseline, rates_from: baseline}
