cohortcast:
  target: warehouse
  outputs:
    warehouse:
      type: duckdb
      path: "{{ env_var('COHORTCAST_DB', 'cohortcast.duckdb') }}"
      schema: main
      threads: 2
      plugins:
        - module: cohortcast.dbt_plugin
          alias: dataset
      config_options:
        # A build works offline.
        autoinstall_known_extensions: false
        # BI tools lag behind DuckDB, so the file stays readable by 1.x clients.
        storage_compatibility_version: v1.2.0
        # `cohortcast build` works on a copy, and flushes that once.
        fsync_mode: "{{ env_var('COHORTCAST_FSYNC', 'standard') }}"
        # No table has deleted rows, and merging the two threads' last row groups writes them twice.
        max_vacuum_tasks: 0
        # DuckDB would take 80% of the machine's memory. Beyond this it spills beside the warehouse.
        memory_limit: "{{ env_var('COHORTCAST_MEMORY', '3GB') }}"
        temp_directory: "{{ env_var('COHORTCAST_DB', 'cohortcast.duckdb') }}.tmp"
      settings:
        # It saves nothing here, and would hide text from a search of the file. As a config option it is ignored.
        disabled_compression_methods: fsst
        # A row group is written as soon as it is full, and not five at a time, mostly on one core.
        write_buffer_row_group_count: 1
