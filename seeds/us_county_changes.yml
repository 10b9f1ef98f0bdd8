version: 2

seeds:
  - name: us_county_changes
    description: >
      Changes to US counties since 1990, after the Census Bureau's list of substantial changes. Each
      row leads straight to a county of today. A share is the part of the old county's people who
      lived in the new one at the last census before the change. After a new_code, a merger or a
      split the old county is gone; after a creation or a transfer it keeps the rest.
    config:
      column_types:
        old_area_id: varchar
        new_area_id: varchar
        new_area_name: varchar
        kind: varchar
        share: double
        date: date
