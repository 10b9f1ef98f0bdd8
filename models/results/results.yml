version: 2

models:
  - name: backtest_scores
    description: One row per method, launch year, horizon, measure and size class.
  - name: backtest_totals
    description: One row per method or baseline, backtest launch, region or locality, and later census.
  - name: launch_profiles
    description: One row per launch and area, with its size and its growth between the last two censuses.
  - name: method_ages
    description: One row per method, launch, scenario, locality, year, sex and age group.
    data_tests:
      - finite_and_not_negative:
          name: ages_are_finite_and_not_negative
          config: {tags: [by_scenario, by_area]}
          arguments:
            columns: [population]
      - sums_to_total:
          name: ages_sum_to_the_locality
          config: {tags: [by_scenario, by_area]}
          arguments:
            totals: ref('method_totals')
            key: [method, launch_id, scenario, area_id, year]
            every_total_has_parts: false
  - name: method_findings
    description: One row per finding, or per fallback of a method in a region.
  - name: method_intervals
    description: One row per method, launch, scenario, area and year. The 95% interval holds the 80% one.
    data_tests:
      - in_order:
          name: intervals_are_finite_and_nested
          arguments:
            values: ['0', lower_95, lower_80, population, upper_80, upper_95]
  - name: method_reports
    description: One row per method that runs and region.
  - name: method_totals
    description: One row per method, launch, scenario, area and year. Localities sum to their region.
    data_tests:
      - finite_and_not_negative:
          name: totals_are_finite_and_not_negative
          arguments:
            columns: [population]
      - localities_sum_to_region:
          name: localities_sum_to_the_region
  - name: publish_gate
    description: One row, written once every test of every method has passed.
  - name: rounded_ages
    description: One row per method, scenario, locality or region, year, sex and age group, with whole persons.
    data_tests:
      - sums_to_total:
          name: whole_persons_sum_to_the_area
          config: {tags: [by_scenario, by_area]}
          arguments:
            totals: ref('rounded_totals')
            key: [method, scenario, area_id, year]
            value: persons
            every_total_has_parts: false
  - name: rounded_totals
    description: One row per method, scenario, area and year, with whole persons that add up exactly.
    data_tests:
      - localities_sum_to_region:
          name: whole_persons_sum_to_the_region
          arguments:
            value: persons
  - name: rounded_single_ages
    description: One row per scenario, locality, year and sex, with lists by single age.
  - name: rounded_locality_ages
    description: One row per method, scenario, locality, year, sex and age group, with whole persons.
  - name: rounded_region_ages
    description: One row per method, scenario, region, year, sex and age group, with whole persons.
  - name: locality_single_ages
    description: One row per scenario, locality, year and sex, with lists by single age.
  - name: region_single_ages
    description: One row per scenario, region, year and sex, with lists by single age.
  - name: region_races
    description: One row per scenario, region that has races, year, sex, age group and race.
  - name: region_migration
    description: One row per scenario, region, year, sex and age group.
  - name: rounded_races
    description: One row per scenario, locality that has races, year, sex and age group, with lists by race.
  - name: method_age_intervals
    description: One row per method, launch, scenario, locality or region, year and age group.
    data_tests:
      - in_order:
          name: age_intervals_are_finite_and_nested
          config: {tags: [by_scenario, by_area]}
          arguments:
            values: ["0", lower_95, lower_80, population, upper_80, upper_95]
  - name: revised_estimates
    description: One row per mid-decade launch and region.
  - name: loss_gate
    description: One row, written only if the build loses no method that the warehouse has.
  - name: indicators
    description: One row per method, scenario, area and year.
  - name: range_widths
    description: One row per launch, locality or place, and year of the ensemble.
