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
            unnest(['x', 'y']) as race, 100 as people, 0e0 as drift,
            unnest([(range = 5)::double, (range != 5)::double]) as cohort_share
          from range(0, 90, 5)
      - input: ref('launch_methods')
        format: sql
        rows: >
          select 'forecast' as method, 'r' as region_id, true as can_run, true as is_current,
            2021 as horizon_year
      - input: ref('model_schedules')
        format: sql
        rows: >
          select 'fertility' as schedule, unnest(['peak_age', 'spread_below', 'spread_above']) as parameter,
            unnest([30, 5, 5]) as value
    expect:
      format: sql
      rows: >
        select 'a' as area_id, year, 'female' as sex, unnest(['x', 'y']) as race, range as age_start,
          unnest([x, 1 - x]) as share
        from (
          select *, case (year, range) when (2020, 5) then 1e0 when (2021, 5) then 0.8
            when (2021, 10) then 0.2 else 0 end as x
          from range(0, 90, 5), (values (2020), (2021)) as _ (year)
        )
