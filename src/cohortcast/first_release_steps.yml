# The steps of format version 1, which kept no record of them, by the start of their names.
backtests.: [backtest_scores, backtest_totals, method_intervals]
backtests.launch_: [profiles]
checks.: [geography_faults, input_faults, input_gate, row_faults, settings]
cohort_component.cc_: [ages, births, censuses, components, death_cells, death_rates, deaths, decade_rates,
  decade_survival, fertility_rates, findings, launches, life_tables, limited_rates, migration_rates,
  mortality_levels, mortality_targets, observed_fertility, overrides, population, projected_death_rates,
  recent_births, repaired_fertility, residuals, status, steps, students, survival, totals, years]
ensemble.ens_: [age_steps, age_years, ages, cohorts, findings, launches, locality_totals, members, status,
  totals, trends]
hamilton_perry.hp_: [age_groups, ages, cohorts, controls, decade_totals, findings, first_decade, launches,
  locality_totals, recent_births, status, totals, trends]
inputs.input_: [adjacency, age_groups, ages, ages_as_given, area_changes, areas, birth_records, births,
  censuses, college_areas, components, controls, death_records, deaths, enrollment, estimate_candidates,
  estimate_equation, findings, group_quarters, indicators, overrides, puma_shares, race_bridge, race_controls,
  reference_mortality, totals]
inputs.: [scenarios]
launches.launch_: [bases, census_counts, findings, region_history, totals]
launches.: [launches]
microsimulation.ms_: [acs_races, census_ages, census_cells, census_races, census_residences, children, donors,
  partners, race_bridge, special_profiles, start_notes, starting_population, years]
microsimulation.sim_: [ages, components, findings, records, status, steps]
microsimulation.: [simulated_population]
ratio_correlation.rc_: [coefficients, estimates, findings, fits, generated_candidates, households, models,
  periods, predictions, ratios, samples, scores, status, terms]
raw.: [acs_persons, adjacency, area_changes, areas, birth_records, births, cdc_wonder, census_annual_tables,
  census_county_adjacency, census_county_characteristics, census_county_series, census_decennial_tables,
  census_projected_rates, census_town_crosswalk, college_areas, components, controls, death_records, deaths,
  enrollment, estimate_candidates, estimate_equation, file_findings, files, group_quarters, indicators,
  manifest, overrides, population_by_age, population_totals, puma_shares, race_bridge, race_controls, reader,
  reference_mortality, ssa_life_tables]
results.: [method_ages, method_totals, publish_gate, rounded_ages, rounded_totals]
seeds.: [age_groups, interval_parameters, model_schedules, published_equations, special_population_profiles,
  trend_rules, us_county_changes]
staging.: [chosen_regions, listed_areas, published_figures, published_rows]
staging.stg_: [adjacency, area_changes, areas, birth_records, births, college_areas, components, controls,
  death_records, deaths, enrollment, estimate_candidates, estimate_equation, file_findings, files,
  group_quarters, indicators, overrides, population_by_age, population_totals, puma_shares, race_bridge,
  race_controls, reference_mortality]
vital_rates.vr_: [acs_areas, acs_moves, acs_persons, areas, assumptions, calibration, census_residuals,
  covariates, events, fallbacks, fertility_rates, findings, fits, fitted_rates, fitted_schedules, forecast,
  launches, life_tables, locality_years, migration_by_age, migration_fallbacks, migration_findings,
  migration_flows, migration_models, migration_notes, net_migration, panel, population_at_risk, populations,
  rates, schedules, standard, targets, terms, trends]
