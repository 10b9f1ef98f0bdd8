unit_tests:
  - name: households_are_the_mean_of_a_constant_size_and_constant_headship
    model: households__totals
    description: >
      100 people of 30 and 100 of 70, at 0.4 households a person, are 80 households. At headships of
      0.4 and 0.6 they are 100. The mean is 90, which at an occupancy of 0.9 need 100 units.
    given:
      - input: ref('households__residents')
        format: sql
        rows: >
          select 'baseline' as scenario, 'a' as area_id, 2030 as year, 7e0 as in_quarters,
            3e0 as in_nursing, [if(age in (30, 70), 100e0, 0) for age in range(0, 90, 5)] as in_households
      - input: ref('base__headship')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 0.4e0 as per_person, 0.9e0 as occupancy,
            [if(age < 50, 0.4e0, 0.6) for age in range(0, 90, 5)] as headship
      - input: ref('forecast__schedules')
        format: sql
        rows: select repeat([0e0], 101) as arrivals from range(2)
      - input: ref('forecast__plans')
        format: sql
        rows: >
          select 'baseline' as scenario, 'b' as area_id, 2030 as year, 'residents' as kind,
            1e0 as value, true as is_housing
    expect:
      rows:
        - {area_id: a, household_population: 200, group_quarters: 10, households: 90, housing_units: 100}
        - {area_id: r, household_population: 200, group_quarters: 10, households: 90, housing_units: 100}
