unit_tests:
  - name: a_double_ratio_is_a_share_over_the_share_in_the_base_year
    model: ratio_correlation__ratios
    description: >
      From 100 and 300 to 300 and 300, the shares go from 1/4 and 3/4 to 1/2: ratios of 2 and 2/3.
      Pooled with the year before, 200 and 300 give 0.4 / 0.25 and 0.6 / 0.75.
    given:
      - input: ref('input_indicators')
        format: sql
        rows: >
          select 'locality' as level, 'homes' as indicator, * from (values
            ('a', 2010, 100), ('a', 2019, 100), ('a', 2020, 300), ('b', 2010, 300), ('b', 2020, 300)
          ) as _ (area_id, year, value)
      - &localities
        input: ref('ratio_correlation__household_populations')
        format: sql
        rows: >
          select 'r' as region_id, 'fit' as period, 2010 as base_year, 2020 as year,
            unnest(['a', 'b']) as area_id
      - &candidates
        input: ref('input_estimate_candidates')
        format: sql
        rows: &one_year select 'homes' as indicator, 1 as years
      - &equation {input: ref('input_estimate_equation'), format: sql, rows: *one_year}
      - &published {input: ref('published_equations'), format: sql, rows: *one_year}
    expect:
      rows:
        - {area_id: a, years: 1, double_ratio: 2}
        - {area_id: b, years: 1, double_ratio: 0.66667}
        - {area_id: a, years: 3, double_ratio: 1.6}
        - {area_id: b, years: 3, double_ratio: 0.8}

  - name: a_gap_in_one_locality_moves_no_others_double_ratio
    model: ratio_correlation__ratios
    description: >
      The locality without 2020 is left out of both shares, so the other's is (300 / 300) / (100 / 100),
      and not (300 / 300) / (100 / 400).
    given:
      - input: ref('input_indicators')
        format: sql
        rows: >
          select 'locality' as level, 'homes' as indicator, *
          from (values ('a', 2010, 100), ('a', 2020, 300), ('b', 2010, 300)) as _ (area_id, year, value)
      - *localities
      - *candidates
      - *equation
      - *published
    expect:
      rows:
        - {area_id: a, years: 1, double_ratio: 1}
        - {area_id: b, years: 1, double_ratio: null}
        - {area_id: a, years: 3, double_ratio: 1}
        - {area_id: b, years: 3, double_ratio: null}
