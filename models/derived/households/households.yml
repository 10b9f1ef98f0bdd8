version: 2

models:
  - name: households__residents
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'forecast' in var('methods') | string }}"
    description: One row per scenario, locality and year, with a list of its age groups in households.
  - name: households__totals
    config: *if_needed
    description: One row per scenario, region or locality, and year.
  - name: households__stock
    config: *if_needed
    description: One row per locality with a count or an estimate of housing units.
