version: 2

models:
  - name: input_files
    description: >
      One row per file or sheet that was read, with the columns that were used, and how many of its
      rows give a figure for an area that is built.
  - name: doubted_totals
    description: One row per area and date whose total is unlikely beside its other figures.
  - name: doubted_ages
    description: One row per area and date whose ages lack a sex or an age group, or miss the total.
  - name: doubted_events
    description: One row per area, year and count that is unlikely beside the area's population.
  - name: doubted_assumptions
    description: One row per override, planned change or control that is possible but unlikely.
  - name: doubted_figures
    description: >
      One row per unlikely figure, with its area and its file. A file's ten oddest of each kind are
      warnings, and the others notes.
  - name: doubted_shapes
    description: One row per file with unmatched shapes, and per region with localities that lack one.
