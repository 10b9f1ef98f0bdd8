unit_tests:
  - name: a_method_owes_the_years_of_its_steps
    model: launch_methods
    description: >
      From the 2020 census, a first step of 10 and then steps of 5 over 20 years owe 2020, 2030,
      2035 and 2040. From an estimate of 2023, 3 single years owe 2023 to 2026, with ages only in
      2025, five years after the census. A method that lacks births cannot run.
    overrides:
      macros:
        method_names: [hamilton_perry, ensemble, cohort_component]
        describe_hamilton_perry: {outputs: {ages: x}, launch: {span: 20, first_step: 10, step: 5}}
        describe_ensemble: {outputs: {ages: x}, launch: {starts_from: estimate, span: 3, age_step: 5}}
        describe_cohort_component: {outputs: {ages: x}, launch: {needs: [census, births], span: 1}}
    given:
      - input: ref('launch_data')
        format: sql
        rows: >
          select 'current' as launch_id, 'r' as region_id, true as is_current, 2020 as census_year,
            false as is_mid_decade,
            date '2020-04-01' as census_date, date '2023-07-01' as base_date,
            null::date as previous_census_date, null::date as previous_ages_date,
            null::date as ages_date, null::integer as components_year, 1 as paired_share_of_people,
            true as has_census_ages, true as has_ages_near_census, true as has_deaths,
            false as has_births
      - &launch
        input: ref('launches')
        format: sql
        rows: select '2000' as launch_id, 'r' as region_id, date '2000-04-01' as cutoff
      - &censuses
        input: ref('input_censuses')
        format: sql
        rows: select 'r' as region_id, make_date(range, 4, 1) as date from range(2000, 2030, 10)
      - &settings {input: ref('settings'), format: sql, rows: select null::integer as horizon_year}
      - &listed
        input: ref('listed_methods')
        format: sql
        rows: select unnest(['hamilton_perry', 'ensemble', 'cohort_component', 'microsimulation']) as method
    expect:
      format: csv
      rows: |
        method,can_run,years,age_years
        hamilton_perry,true,"[2020, 2030, 2035, 2040]","[2020, 2030, 2035, 2040]"
        ensemble,true,"[2023, 2024, 2025, 2026]",[2025]
        cohort_component,false,"[2020, 2021]","[2020, 2021]"

  - name: a_backtest_owes_only_the_years_that_a_census_can_score
    model: launch_methods
    description: From 2000, 15 single years pass one later census, 2010, and 30 pass two.
    overrides:
      macros:
        method_names: [hamilton_perry, ensemble, microsimulation]
        describe_hamilton_perry: {outputs: {ages: x}, launch: {span: 15}}
        describe_ensemble: {outputs: {ages: x}, launch: {span: 30}}
        describe_microsimulation: {outputs: {ages: x}, launch: {backtests_from: []}}
    given:
      - input: ref('launch_data')
        format: sql
        rows: >
          select '2000' as launch_id, 'r' as region_id, false as is_current, 2000 as census_year,
            false as is_mid_decade,
            date '2000-04-01' as census_date, date '2000-04-01' as base_date,
            null::date as previous_census_date, null::date as previous_ages_date,
            null::date as ages_date, null::integer as components_year, 1 as paired_share_of_people,
            true as has_census_ages, true as has_ages_near_census, true as has_deaths,
            true as has_births
      - *launch
      - *censuses
      - *settings
      - *listed
    expect:
      rows:
        - {method: hamilton_perry, horizon_year: 2015, years: "[2010]"}
        - {method: ensemble, horizon_year: 2020, years: "[2010, 2020]"}
