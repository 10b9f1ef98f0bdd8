"""Each table that a method hands on is damaged in turn, and the build must stop."""

import pytest

from harness import dbt
from simulated_example import Rerun

TOTALS = ["hp_totals", "cc_totals", "ens_totals"]
AGES = ["hp_ages", "cc_ages", "ens_ages", "sim_ages"]
COMPONENTS = ["cc_components", "sim_components"]
STATUSES = ["hp_status", "cc_status", "ens_status", "sim_status", "rc_status"]
FIGURES = {
    **dict.fromkeys([*TOTALS, *AGES, "rc_estimates"], "population"),
    **dict.fromkeys(COMPONENTS, "births"),
    **dict.fromkeys(["cc_life_tables", "vr_life_tables"], "ex"),
    **dict.fromkeys(["cc_fertility_rates", "vr_fertility_rates"], "rate"),
    "vr_migration_by_age": "arrivals",
    "vr_net_migration": "persons",
    "simulated_population": "population_end",
}
DAMAGES = {
    "emptied": "delete from {table}",
    "last year lost": "delete from {table} where year = (select max(year) from {table})",
    "an area lost": "delete from {table} where area_id = '99003'",
    "an area twice": "insert into {table} from {table} where area_id = '99003'",
    "scaled": "update {table} set {figure} = {figure} * 1.1",
    "null": "update {table} set {figure} = null where area_id = '99003'",
}
SCALE = "update {table} set population = population * 1.1"


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return Rerun(tmp_path_factory.mktemp("damaged"))


def test_the_undamaged_example_fails_no_test(example):
    assert example.tests_failed_by(dict.fromkeys([*FIGURES, *STATUSES], "select 1")) == set()


@pytest.mark.parametrize("damage", DAMAGES)
@pytest.mark.parametrize("model", FIGURES)
def test_a_damaged_table_fails_a_test(example, model, damage):
    sql = DAMAGES[damage].replace("{figure}", FIGURES[model])
    assert example.tests_failed_by({model: sql}, first_only=True)


@pytest.mark.parametrize("model", STATUSES)
def test_a_lost_status_fails(example, model):
    assert example.tests_failed_by({model: DAMAGES["emptied"]}) == {"a_method_that_ran_has_rows"}


@pytest.mark.parametrize(
    ("models", "tests"),
    [
        (["hp_totals", "hp_ages"], {"every_control_is_met"}),
        (["ens_totals", "ens_ages"], {"every_control_is_met"}),
        (["cc_totals", "cc_ages"], {"components_lead_from_total_to_total"}),
    ],
)
def test_totals_and_ages_that_are_wrong_together_miss_the_inputs(example, models, tests):
    failed = example.tests_failed_by(dict.fromkeys(models, SCALE))
    assert failed >= {"every_launch_is_its_census_or_estimate", *tests}
    assert "ages_sum_to_the_locality" not in failed


def test_a_method_that_ran_and_gave_nothing_fails(example):
    failed = example.tests_failed_by(dict.fromkeys(["ens_totals", "ens_ages"], DAMAGES["emptied"]))
    assert failed >= {"a_method_that_ran_has_rows", "every_area_has_one_total_a_year"}


def test_dbt_then_stops_with_every_mart_unchanged(tmp_path):
    def marts(warehouse):
        names = warehouse.rows("select table_name from duckdb_tables() where schema_name = 'main'")
        return {
            name: warehouse.rows(f"select count(*), sum(hash(t)) from {name} as t")
            for (name,) in names
        }

    damaged = Rerun(tmp_path)
    before = marts(damaged)
    for model in ("hp_totals", "hp_ages"):
        damaged.rows(SCALE.format(table=damaged.nodes[model]["relation_name"]))
    damaged.connection.close()
    result = dbt("build --select method_totals+ method_ages+", tmp_path)
    assert result.returncode == 1
    assert "Failure in test every_control_is_met" in result.stdout
    assert marts(damaged.reopened()) == before
