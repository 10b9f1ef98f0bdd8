selectors:
  - name: all_but_unit_tests
    description: The unit tests check the formulas, not a dataset, so a build leaves them out.
    default: true
    definition:
      union:
        - "fqn:*"
        - "source:*"
        - exclude: ["test_type:unit"]

  - name: forecast
    description: >
      Leaves out the models of the three cross-checks that project. Their tables must exist, so use it
      after one whole build, with the var `methods: [forecast]`.
    definition:
      union:
        - {method: selector, value: all_but_unit_tests}
        - exclude:
            - "fqn:cohortcast.methods.hamilton_perry"
            - "fqn:cohortcast.methods.cohort_component"
            - "fqn:cohortcast.methods.microsimulation"
