version: 2

models:
  - name: area_sizes
    description: One row per listed area, with its latest population and the year of its last census.
  - name: range_faults
    description: One row per figure or assumption that cannot be, given the size of its area.
  - name: label_faults
    description: One row per file and kind of year or age label that cannot mean what it says.
  - name: given_totals
    description: One row per total that a file gives or implies.
  - name: date_faults
    description: One row per file, area and year that lies too far after the region's other figures.
  - name: household_faults
    description: One row per count of households that cannot be, beside its homes or its people.
  - name: steering_faults
    description: One row per planned change that two files have, and per unknown public scenario.
  - name: district_faults
    description: One row per fault in district_changes.
