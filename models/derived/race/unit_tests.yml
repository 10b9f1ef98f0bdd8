unit_tests:
  - name: a_cohort_carries_its_mix_and_the_newborn_follow_their_mothers
    model: race__mixes
    description: >
      Race x is all of ages 5-9 and none of the others. A year on it is four fifths of 5-9 and a
      fifth of 10-14, and no newborn, since no mother is of it.
    given:
      - input: ref('race__start')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 2020 as year, 'female' as sex, range::integer as age_start,
            unnest(['x', 'y']) as race, 100 as people, 0e0 as drift, 0e0 as set_aside_share,
            unnest([(range = 5)::double, (range != 5)::double]) as cohort_share
          from range(0, 90, 5)
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'r' as region_id, true as can_run, true as is_current,
            2021 as horizon_year
      - &fertility
        input: ref('model_schedules')
        format: sql
        rows: >
          select 'fertility' as schedule, unnest(['peak_age', 'spread_below', 'spread_above']) as parameter,
            unnest([30, 5, 5]) as value
      - &constants
        input: ref('constants')
        format: sql
        rows: >
          select 0.75e0 as race_drift_persistence, 3e0 as newborn_race_limit
    expect:
      format: sql
      rows: >
        select 'a' as area_id, year, 'female' as sex, unnest(['x', 'y']) as race, range as age_start,
          unnest([x, 1 - x]) as share, 0.5e0 as set_aside_share
        from (
          select *, case (year, range) when (2020, 5) then 1e0 when (2021, 5) then 0.8
            when (2021, 10) then 0.2 else 0 end as x
          from range(0, 90, 5), (values (2020), (2021)) as _ (year)
        )

  - name: a_race_that_gained_adds_a_part_of_its_launch_share_without_fading
    model: race__mixes
    description: >
      Two races are half of every age, and drift by 0.04 and -0.04, of which three quarters go on. A
      year makes 0.515 and 0.485. The next makes 0.515 + 0.03 x 0.5 = 0.53 and 0.485 x 0.97 =
      0.47045, which is 0.52976 of their sum. The newborn follow their mothers a year behind, so
      ages 0 to 4 have (4 x 0.515 + 0.5) / 5 = 0.512, and then (3 x 0.52976 + 2 x 0.515) / 5.
    given:
      - input: ref('race__start')
        format: sql
        rows: >
          select 'r' as region_id, 'a' as area_id, 2020 as year, 'female' as sex, range::integer as age_start,
            unnest(['x', 'y']) as race, 100 as people, unnest([0.04, -0.04]) as drift,
            0.5e0 as cohort_share, 0e0 as set_aside_share
          from range(0, 90, 5)
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'r' as region_id, true as can_run, true as is_current,
            2022 as horizon_year
      - *fertility
      - *constants
    expect:
      format: sql
      rows: >
        select 'a' as area_id, year, 'female' as sex, unnest(['x', 'y']) as race, range as age_start,
          unnest([x, 1 - x]) as share, 0.5e0 as set_aside_share
        from (
          select *, case year when 2020 then 0.5e0 when 2021 then if(range = 0, 0.512, 0.515)
            else if(range = 0, 0.523857, 0.529762) end as x
          from range(0, 90, 5), (values (2020), (2021), (2022)) as _ (year)
        )
