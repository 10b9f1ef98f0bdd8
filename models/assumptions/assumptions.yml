version: 2

models:
  - name: assumptions__findings
    description: One row per row of a steering table that is not used in full, and method.
  - name: assumptions__paths
    description: One row per method, scenario, area, overridden measure, range of ages and year from the launch on.
