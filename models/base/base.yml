version: 2

models:
  - name: base__ages
    description: One row per launch, locality, date with ages, sex and age group. decades_back is 0 at the launch.
  - name: base__findings
    description: One row per method, area and cause.
  - name: base__place_shares
    description: One row per launch and place.
  - name: base__races
    description: One row per locality, sex, age and race of the last census, after reweighting.
  - name: base__residences
    description: One row per count, sex, age and race, with its group quarters, students and household population.
  - name: base__residual_migration
    description: One row per launch, locality and age group, where two censuses have ages.
  - name: base__single_ages
    description: One row per count, sex, single age and race. A count is a launch, a locality and a role.
  - name: base__special_totals
    description: One row per count.
  - name: base__students
    description: One row per launch, college area, census, sex and age group from 15 to 24.
  - name: base__whole_persons
    description: One row per count, sex, age and race that has anyone.
  - name: base__yearly_events
    description: One row per area, measure, source, year and span of years that covers it.
  - name: base__years
    description: One row per launch, locality and 1 July.
  - name: base__headship
    description: One row per locality of a region that has households, with a list of rates by age group.
  - name: constants
    description: One row, with a column for each tuned constant.
  - name: base__place_drifts
    description: One row per launch from a census, locality, layer, and place or balance.
  - name: base__place_trends
    description: One row per locality, layer, place or balance, and year.
  - name: base__place_estimates
    description: One row per place, locality and date that the place's homes give an estimate for.
