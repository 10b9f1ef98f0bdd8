unit_tests:
  - name: the_largest_remainders_round_up_to_the_regions_total
    model: rounded_totals
    description: >
      10.4, 20.35 and 30.45 make 61.2, which is 61. Rounded down they make 60, so the largest
      remainder, 0.45, rounds up. A place is rounded by itself.
    given:
      - input: ref('method_totals')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            2030 as year, *
          from (values
            ('r', 'region', 61.2e0), ('a', 'locality', 10.4), ('b', 'locality', 20.35),
            ('c', 'locality', 30.45), ('p', 'place', 5.6)
          ) as _ (area_id, level, population)
    expect:
      rows:
        - {area_id: r, persons: 61}
        - {area_id: a, persons: 10}
        - {area_id: b, persons: 20}
        - {area_id: c, persons: 31}
        - {area_id: p, persons: 6}

  - name: ages_round_to_their_locality
    model: rounded_locality_ages
    description: >
      Two cells of 1.5 must make 3, and the tie goes to the younger. 2.7 and 0.3 make 3 and 0.
    given:
      - input: ref('method_ages')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 'r' as region_id,
            2030 as year, 'male' as sex, *
          from (values ('a', 0, 1.5e0), ('a', 5, 1.5), ('b', 0, 2.7), ('b', 5, 0.3))
            as _ (area_id, age_start, population)
      - input: ref('rounded_totals')
        format: sql
        rows: >
          select 'm' as method, 'current' as launch_id, 'baseline' as scenario, 2030 as year,
            'r' as region_id, unnest(['a', 'b']) as area_id, 3 as persons
    expect:
      rows:
        - {area_id: a, age_start: 0, persons: 2}
        - {area_id: a, age_start: 5, persons: 1}
        - {area_id: b, age_start: 0, persons: 3}
        - {area_id: b, age_start: 5, persons: 0}

  - name: a_regions_cell_is_the_sum_of_its_localities
    model: rounded_region_ages
    description: The region has 2 + 3, though its own 4.2 would round to 4.
    given:
      - input: ref('rounded_locality_ages')
        format: sql
        rows: >
          select 'm' as method, 'baseline' as scenario, 'r' as region_id, 2030 as year, 'male' as sex,
            0 as age_start, unnest([1.5e0, 2.7]) as population, unnest([2, 3]) as persons
    expect:
      rows:
        - {area_id: r, persons: 5}

  - name: single_ages_round_to_their_group
    model: rounded_single_ages
    description: >
      0.2, 1.6, 2.6, 0.5 and 0.1 must make 5. Rounded down they make 3, so the two remainders of 0.6
      round up. Five times 0.9 must make 4, and the tie goes to the younger. Five times 1.05 make 5
      as they are. Of sixteen times 0.25 from age 85, four round up.
    given:
      - input: ref('forecast__cells')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'baseline' as scenario, 2030 as year,
            'male' as sex,
            [0.2e0, 1.6, 2.6, 0.5, 0.1] || repeat([0.9e0], 5) || repeat([1.05e0], 75) || repeat([0.25e0], 16)
              as population
      - input: ref('rounded_locality_ages')
        format: sql
        rows: >
          select 'forecast' as method, 'baseline' as scenario, 'a' as area_id,
            2030 as year, 'male' as sex, range as age_start, if(range in (5, 85), 4, 5) as persons
          from range(0, 90, 5)
    expect:
      rows:
        - persons: >-
            [0, 2, 3, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
            1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
            1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
            1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
            0]

  - name: a_cell_is_divided_by_its_cohorts_mix_and_that_of_those_set_aside
    model: rounded_races
    description: >
      Of 10 people, 8 are in the cohorts, of whom x, y and z are a half, a quarter and a quarter. Of
      the 2 set aside they are none, a quarter and three quarters. That makes 4, 2.5 and 3.5, and the
      tie goes to the earlier name.
    given:
      - input: ref('rounded_locality_ages')
        format: sql
        rows: >
          select 'forecast' as method, 'baseline' as scenario, 'r' as region_id, 'a' as area_id,
            2030 as year, 'male' as sex, 20 as age_start, 10e0 as population, 10::bigint as persons
      - input: ref('forecast__ages')
        format: sql
        rows: >
          select 'current' as launch_id, 'baseline' as scenario, 'a' as area_id, 2030 as year,
            'male' as sex, 20 as age_start, 8e0 as in_cohorts
      - input: ref('race__mixes')
        format: sql
        rows: >
          select 'a' as area_id, 2030 as year, 'male' as sex, 20 as age_start,
            unnest(['z', 'y', 'x']) as race, unnest([0.25e0, 0.25, 0.5]) as share,
            unnest([0.75e0, 0.25, 0]) as set_aside_share
    expect:
      rows:
        - {races: "[x, y, z]", population: "[4, 2.5, 3.5]", persons: "[4, 3, 3]"}
