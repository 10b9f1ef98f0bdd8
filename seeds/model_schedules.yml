version: 2

seeds:
  - name: model_schedules
    description: The parameters of the model schedules, which stand in where rates by age are not given.
    config:
      column_types:
        schedule: varchar
        sex: varchar
        parameter: varchar
        value: double
