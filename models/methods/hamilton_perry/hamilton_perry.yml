version: 2

models:
  - name: hamilton_perry__age_groups
    description: One row per launch, locality, year and age group. The groups sum to the locality.
  - name: hamilton_perry__ages
    description: One row per launch, locality, year, sex and age group. The sexes sum to the group.
    data_tests:
      - sums_to_total:
          name: sexes_sum_to_the_age_group
          arguments:
            totals: ref('hamilton_perry__age_groups')
            key: [launch_id, area_id, year, age_start]
  - name: hamilton_perry__cohorts
    description: One row per launch, locality and age group, with its cohort change ratio or child ratio.
  - name: hamilton_perry__decade_totals
    description: One row per launch, locality and decade. The localities sum to region_population.
  - name: hamilton_perry__findings
    description: One row per area and cause.
  - name: hamilton_perry__first_decade
    description: One row per launch, locality and age group, ten years after the census.
  - name: hamilton_perry__locality_totals
    description: One row per launch, locality and projected year.
  - name: hamilton_perry__recent_births
    description: One row per launch and locality that has ten consecutive years of births.
  - name: hamilton_perry__totals
    description: One row per launch, area and projected year, for regions, localities and large places.
  - name: hamilton_perry__trends
    description: One row per launch, area and decade, with the base period and the change that it implies.
