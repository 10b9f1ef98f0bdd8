version: 2

models:
  - name: places__start
    description: One row per locality, layer, and place or balance.
  - name: places__steering
    description: One row per scenario, locality, place that a row touches, and year.
  - name: places__controls
    description: One row per scenario, locality, place and year of a control.
  - name: places__uncontrolled
    description: One row per scenario, locality, layer, place or balance, and year.
  - name: places__totals
    description: One row per scenario, locality, layer, place or balance, and year.
  - name: places__counted_ages
    description: One row per locality, layer with ages, and place or rest, with a list of cells.
  - name: places__age_shares
    description: One row per locality, layer with ages, place or rest, and decade.
  - name: places__ages
    description: One row per scenario, locality, layer with ages, place or rest, and year.
  - name: places__households
    description: One row per scenario, locality with households, layer, place or balance, and year.
  - name: places__backtests
    description: One row per place, launch year, later census and pace.
  - name: places__findings
    description: One row per bound that was not kept, and per row or region with places that are not projected.
