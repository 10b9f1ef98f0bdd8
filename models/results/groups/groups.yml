version: 2

models:
  - name: groups__totals
    description: One row per method, scenario, group and year.
  - name: groups__ages
    description: One row per method, scenario, group, year, sex and age group.
    data_tests:
      - sums_to_total:
          name: a_groups_ages_sum_to_its_total
          arguments:
            totals: ref('groups__totals')
            key: [method, scenario, group_id, year]
            every_total_has_parts: false
