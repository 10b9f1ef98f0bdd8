version: 2

models:
  - name: register_file
    description: One row per file that the register was written to.
