version: 2

seeds:
  - name: tuned_constants
    description: >
      Every tuned constant of the forecast, the ensemble and their ranges, with its meaning and how
      it was chosen. The model constants has each as a column.
    config:
      column_types:
        name: varchar
        value: double
        used_by: varchar
        meaning: varchar
        chosen_by: varchar
