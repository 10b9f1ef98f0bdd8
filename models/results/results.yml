version: 2

models:
  - name: method_totals
    description: One row per method, launch, scenario, area and year. Localities sum to their region.
    data_tests:
      - finite_and_not_negative:
          name: totals_are_finite_and_not_negative
          arguments:
            columns: [population]
      - localities_sum_to_region:
          name: localities_sum_to_the_region
  - name: method_ages
    description: One row per method, launch, scenario, locality, year, sex and age group.
    data_tests:
      - finite_and_not_negative:
          name: ages_are_finite_and_not_negative
          arguments:
            columns: [population]
      - sums_to_total:
          name: ages_sum_to_the_locality
          arguments:
            totals: ref('method_totals')
            key: [method, launch_id, scenario, area_id, year]
            every_total_has_parts: false
  - name: rounded_totals
    description: The current launch of method_totals, with whole persons that add up exactly.
    data_tests:
      - localities_sum_to_region:
          name: whole_persons_sum_to_the_region
          arguments:
            value: persons
  - name: rounded_ages
    description: The current launch of method_ages and its regions, with whole persons that add up exactly.
    data_tests:
      - sums_to_total:
          name: whole_persons_sum_to_the_area
          arguments:
            totals: ref('rounded_totals')
            key: [method, scenario, area_id, year]
            value: persons
            every_total_has_parts: false
  - name: publish_gate
    description: One row, written once every test of every method has passed.
