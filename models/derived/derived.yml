version: 2

models:
  - name: derived__status
    description: One row per region, for each of households, schools and groups.
  - name: derived__findings
    description: One row per warning or note about households and groups.
  - name: race__counts
    description: One row per locality, sex, age group, race and each of at most two dates.
  - name: race__start
    description: One row per locality, sex, age group and race, in the regions that have race.
  - name: race__mixes
    description: One row per locality, year, sex, age group and race. A cell's shares sum to one.
