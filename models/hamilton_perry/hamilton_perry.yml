version: 2

models:
  - name: hp_launches
    description: One row per launch and region that has two censuses.
  - name: hp_trends
    description: One row per launch, area and decade, with the base period and the change that it implies.
  - name: hp_controls
    description: One row per area and projected year that has a control.
  - name: hp_decade_totals
    description: One row per launch, locality and decade. The localities sum to region_population.
  - name: hp_locality_totals
    description: One row per launch, locality and projected year.
  - name: hp_totals
    description: One row per launch, area and projected year, for regions, localities and large places.
  - name: hp_cohorts
    description: One row per launch, locality and age group, with its cohort change ratio or child ratio.
  - name: hp_recent_births
    description: One row per launch and locality that has ten consecutive years of births.
  - name: hp_first_decade
    description: One row per launch, locality and age group, ten years after the census.
  - name: hp_age_groups
    description: One row per launch, locality, year and age group. The groups sum to the locality.
  - name: hp_ages
    description: One row per launch, locality, year, sex and age group. The sexes sum to the group.
    data_tests:
      - sums_to_total:
          name: hp_sexes_sum_to_the_age_group
          arguments:
            totals: ref('hp_age_groups')
            key: [launch_id, area_id, year, age_start]
  - name: hp_status
    description: One row per region.
  - name: hp_findings
    description: One row per area and cause.
