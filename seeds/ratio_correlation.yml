version: 2

seeds:
  - name: published_equations
    description: >
      Equations that the setting estimate_model can name. cooper_2010 is the Weldon Cooper Center's
      for Virginia's estimates of 2011 to 2020; its school indicator is grades 1 to 8.
    config:
      column_types:
        model: varchar
        indicator: varchar
        coefficient: double
        years: integer
