selectors:
  - name: all_but_unit_tests
    description: The unit tests check the formulas, not a dataset, so a build leaves them out.
    default: true
    definition:
      union:
        - "fqn:*"
        - "source:*"
        - exclude: ["test_type:unit"]
