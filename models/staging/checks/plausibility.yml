version: 2

models:
  - name: area_sizes
    description: One row per listed area, with its latest population and the year of its last census.
  - name: range_faults
    description: One row per figure or assumption that cannot be, given the size of its area.
  - name: label_faults
    description: One row per file and kind of year or age label that cannot mean what it says.
