version: 2

models:
  - name: assumptions__findings
    description: One row per method, area and thing given that the method does not follow.
  - name: assumptions__paths
    description: One row per method, scenario, area, overridden measure and year from the launch on.
