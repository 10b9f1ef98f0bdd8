unit_tests:
  - name: an_override_is_reached_in_a_line_and_then_held
    model: assumptions__paths
    description: >
      With 2 in 2022 and 3 in 2024, 2021 is half the method's own value plus half of 2, 2023 is
      midway at 2.5, and 2025 stays at 3.
    given:
      - input: ref('input_overrides')
        format: sql
        rows: >
          select 'baseline' as scenario, 'r' as region_id, 'a' as area_id, 'locality' as level,
            'tfr' as measure, null as model, null::integer as first_age, null::integer as last_age, *
          from (values (2022, 2e0), (2024, 3)) as _ (year, value)
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, true as is_current,
            true as can_run, ['tfr'] as measures, false as follows_plans, 1 as step, 2020 as census_year,
            2020 as launch_year, 2025 as horizon_year
      - &areas
        input: ref('launch_bases')
        format: sql
        rows: select 'current' as launch_id, 'r' as region_id, unnest(['a', 'b']) as area_id
      - {input: ref('scenarios'), format: sql, rows: select 'baseline' as scenario}
    expect:
      rows:
        - {area_id: a, year: 2020, own_weight: 1, given: 0}
        - {area_id: a, year: 2021, own_weight: 0.5, given: 1}
        - {area_id: a, year: 2022, own_weight: 0, given: 2}
        - {area_id: a, year: 2023, own_weight: 0, given: 2.5}
        - {area_id: a, year: 2024, own_weight: 0, given: 3}
        - {area_id: a, year: 2025, own_weight: 0, given: 3}

  - name: a_scenario_replaces_the_baseline_and_then_a_locality_its_region
    model: assumptions__paths
    description: >
      In the baseline a locality's 1 beats the region's 2. In `high` the region's 3 beats both, and
      `low`, which has no rows, is the baseline.
    given:
      - input: ref('input_overrides')
        format: sql
        rows: >
          select 'r' as region_id, 'tfr' as measure, null as model, null::integer as first_age, null::integer as last_age, 2020 as year, * from (values
            ('baseline', 'a', 'locality', 1e0), ('baseline', 'r', 'region', 2), ('high', 'r', 'region', 3)
          ) as _ (scenario, area_id, level, value)
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'r' as region_id, true as is_current,
            true as can_run, ['tfr'] as measures, false as follows_plans, 5 as step, 2020 as census_year,
            2020 as launch_year, 2020 as horizon_year
      - *areas
      - input: ref('scenarios')
        format: sql
        rows: select unnest(['baseline', 'high', 'low']) as scenario
    expect:
      rows:
        - {scenario: baseline, area_id: a, given: 1, is_shared: false}
        - {scenario: baseline, area_id: b, given: 2, is_shared: true}
        - {scenario: high, area_id: a, given: 3, is_shared: true}
        - {scenario: high, area_id: b, given: 3, is_shared: true}
        - {scenario: low, area_id: a, given: 1, is_shared: false}
        - {scenario: low, area_id: b, given: 2, is_shared: true}
