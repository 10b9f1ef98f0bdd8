version: 2

models:
  - name: launch_age_dates
    description: One row per launch, region and date that has ages of localities.
  - name: launch_bases
    description: One row per launch and area to project, with the census and the estimate to start from.
    data_tests:
      - unique_key:
          name: launch_bases_have_one_row_per_area
          arguments:
            columns: [launch_id, area_id]
  - name: launch_census_counts
    description: One row per launch and locality, with its population on census day.
  - name: launch_controls
    description: One row per method and control, with whether the method uses it and must meet it.
  - name: launch_data
    description: One row per launch and region, with the dates of its base, its ages and its events.
  - name: launch_findings
    description: One row per area whose last census was filled in or does not add up.
  - name: launch_history
    description: One row per launch, area and date, with the regions' from launch_region_history.
  - name: launch_methods
    description: One row per method, launch and region, with what it lacks or the years that it owes.
  - name: launch_region_history
    description: One row per launch, region and date, measured on a constant set of localities.
  - name: launch_totals
    description: One row per launch, area and date that the launch sees.
  - name: launches
    description: One row per launch and region. A method runs for each, and sees nothing after its cutoff.
