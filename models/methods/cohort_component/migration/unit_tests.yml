unit_tests:
  - name: residual_migration_is_the_mean_of_the_forward_and_reverse_residuals
    model: cohort_component__residuals
    description: >
      1,000 women aged 20 are 990 aged 30, and 0.9 survive. Forward, 990 - 900 = 90; in reverse,
      1,100 - 1,000 = 100. Of 5 x 100 births, 250 are girls, and 207 are counted: -18 and -20.
    given:
      - input: ref('cohort_component__population')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 'locality' as level,
            false as is_filled, 'female' as sex, make_date(2020 - 10 * decades_back, 4, 1) as date, *
          from (values (1, 20, 1000e0), (0, 30, 990), (0, 0, 207))
            as _ (decades_back, age_start, non_students)
      - input: ref('cohort_component__decade_survival')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 1 as decades_back, 'female' as sex,
            unnest([-10, 20]) as age_start, 0.9e0 as survival
      - input: ref('cohort_component__births')
        format: sql
        rows: >
          select 'current' as launch_id, 'a' as area_id, 'births' as source, range + 0.5 as middle,
            100 as births
          from range(2015, 2020)
      - {input: ref('settings'), format: sql, rows: select 0.5 as male_birth_share}
    expect:
      rows:
        - {age_start: 20, first_count: 1000, migrants: 95}
        - {age_start: -10, first_count: 250, migrants: -19}

  - name: a_five_year_migration_rate_pools_the_two_cohorts_that_pass_through_an_age
    model: cohort_component__decade_rates
    description: >
      Those aged 25 gain 40 in the decade and those aged 20 gain 200. Half of each falls in the five
      years from age 25: (20 + 100) / (500 + 1,000).
    given:
      - input: ref('cohort_component__residuals')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, 'a' as area_id, 1 as decades_back,
            'male' as sex, 1e0 as survival, first_count + migrants as second_count, *
          from (values (20, 1000, 200), (25, 500, 40)) as _ (age_start, first_count, migrants)
    expect:
      rows:
        - {age_start: 20, rate: null}
        - {age_start: 25, rate: 0.08}
