version: 2

seeds:
  - name: national_participation
    description: >
      The share of US civilians outside institutions who are in the labor force. The rows of 2011
      are the mean of the OECD's rates for 2010 to 2012. Those of 2024 scale them to the Bureau of
      Labor Statistics' rates for 2024 (Employment Projections, table 3.3) in its wider age groups:
      to age 44 by its rates for men and for both sexes, and above that by those for both sexes.
    config:
      column_types:
        year: integer
        sex: varchar
        age_start: integer
        age_end: integer
        rate: double
