version: 2

seeds:
  - name: age_groups
    description: The eighteen age groups of the marts. The last is open.
  - name: trend_rules
    description: >
      The Weldon Cooper Center's rules for totals. Each decade's step continues the change seen from
      base_from to base_to. C0, C1 and C2 are the last three censuses, and E the latest estimate.
