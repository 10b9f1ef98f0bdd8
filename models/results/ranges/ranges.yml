version: 2

models:
  - name: ranges__localities
    description: One row per scenario, locality, year and measure.
  - name: ranges__places
    description: One row per scenario, locality, place in a group, year and measure.
  - name: ranges__areas
    description: One row per scenario, area, year and measure.
  - name: ranges__groups
    description: One row per scenario, group, year and measure.
  - name: ranges__group_backtests
    description: One row per group, earlier launch and later census.
