unit_tests:
  - name: households_are_the_mean_of_two_views_and_homes_change_with_them
    model: households__totals
    description: >
      100 people of 30 and 100 of 70, at 0.4 households a person, are 80 households. At headships of
      0.4 and 0.6 they are 100. The mean is 90, or 10 more than were counted, so the stock of 95
      homes is now 105. A tenth more people make 99 households, in 114 homes.
    given:
      - input: ref('households__residents')
        format: sql
        rows: >
          select 'baseline' as scenario, 'a' as area_id, year, 7e0 as in_quarters, 3e0 as in_nursing,
            [if(age in (30, 70), n, 0) for age in range(0, 90, 5)] as in_households
          from (values (2024, 100e0), (2025, 110)) as _ (year, n)
      - input: ref('base__headship')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 0.4e0 as per_person, 0.9e0 as occupancy,
            [if(age < 50, 0.4e0, 0.6) for age in range(0, 90, 5)] as headship
      - input: ref('households__stock')
        format: sql
        rows: >
          select 'a' as area_id, 2020.25 as time, 95e0 as housing_units, 2020.25 as counted_time,
            80e0 as counted_households
      - input: ref('forecast__plans')
        format: sql
        rows: >
          select 'baseline' as scenario, 'b' as area_id, 2030 as year, 'residents' as kind,
            1e0 as value, 1e0 as households, 1e0 as headship, 0e0 as vacant_homes
      - input: ref('constants')
        format: sql
        rows: >
          select 10e0 as new_home_half_life
    expect:
      rows:
        - {area_id: a, year: 2024, household_population: 200, group_quarters: 10, households: 90, housing_units: 105}
        - {area_id: r, year: 2024, household_population: 200, group_quarters: 10, households: 90, housing_units: 105}
        - {area_id: a, year: 2025, household_population: 220, group_quarters: 10, households: 99, housing_units: 114}
        - {area_id: r, year: 2025, household_population: 220, group_quarters: 10, households: 99, housing_units: 114}
