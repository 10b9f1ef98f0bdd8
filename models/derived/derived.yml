version: 2

models:
  - name: derived__status
    description: One row per region, for each of households, schools and groups.
  - name: derived__findings
    description: One row per warning or note about households, schools and groups.
