version: 2

models:
  - name: rounded_places
    description: One row per scenario, locality, layer, place or balance, and year.
  - name: place_margins
    description: One row per scenario, locality, layer with ages, place or rest, and year.
  - name: rounded_place_ages
    description: One row per scenario, locality, layer with ages, place or rest, and year.
  - name: place_sums
    description: One row per scenario, place and year.
  - name: whole_totals
    description: One row per method, scenario, area and year.
  - name: place_cells
    description: One row per scenario, place with ages, and year.
  - name: place_intervals
    description: One row per scenario, place and year.
    data_tests:
      - in_order:
          name: place_intervals_are_finite_and_nested
          arguments:
            values: ["0", lower_95, lower_80, population, upper_80, upper_95]
