version: 2

models:
  - name: race__counts
    description: One row per locality, sex, age group, race and each of at most two dates.
  - name: race__start
    description: One row per locality, sex, age group and race, in the regions that have race.
  - name: race__mixes
    description: One row per locality, year, sex, age group and race. A cell's shares sum to one.
