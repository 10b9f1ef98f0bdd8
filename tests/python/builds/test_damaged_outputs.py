"""Each table that a method hands on is damaged in turn, and the build must stop."""

import duckdb
import pytest

from harness import EXAMPLE, Warehouse, copy_of, dbt, dbt_build, node, replay

pytestmark = pytest.mark.slow

METHODS = ["hamilton_perry", "cohort_component", "ensemble", "forecast"]
TOTALS = [f"{method}__totals" for method in METHODS]
AGES = [f"{method}__ages" for method in [*METHODS[:-1], "microsimulation"]]
COMPONENTS = ["cohort_component__components", "microsimulation__components", "forecast__components"]
STATUSES = ["ratio_correlation__status", "method_reports"]
FIGURES = {
    **dict.fromkeys([*TOTALS, *AGES, "ratio_correlation__estimates"], "population"),
    **dict.fromkeys(COMPONENTS, "births"),
    **dict.fromkeys(["cohort_component__life_tables", "rates__life_tables"], "ex"),
    **dict.fromkeys(["cohort_component__fertility_rates", "rates__fertility"], "rate"),
    "microsimulation__migration_by_age": "arrivals",
    "microsimulation__net_migration": "persons",
    "microsimulation__population": "population_end",
    "households__totals": "household_population",
    **dict.fromkeys(["schools__grades", "schools__totals"], "students"),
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
def example():
    return replay(EXAMPLE, settings={"runs": 1, "horizon_year": 2035}, upto=["publish_gate"])


def test_the_undamaged_example_fails_no_test(example):
    assert example.tests_failed_by(dict.fromkeys([*FIGURES, *STATUSES], "select 1")) == set()


@pytest.mark.parametrize("damage", DAMAGES)
@pytest.mark.parametrize("model", FIGURES)
def test_a_damaged_table_fails_a_test(example, model, damage):
    sql = DAMAGES[damage].replace("{figure}", FIGURES[model])
    assert example.tests_failed_by({model: sql})


@pytest.mark.parametrize(
    ("model", "damage"),
    [
        ("households__totals", "update {table} set households = households - 1 where year = 2030"),
        ("households__totals", "update {table} set housing_units = 1 where area_id = '99003'"),
        ("forecast__own_cells", DAMAGES["emptied"]),
        ("forecast__own_cells", DAMAGES["last year lost"]),
        ("forecast__own_cells", DAMAGES["an area lost"]),
        ("forecast__own_cells", DAMAGES["an area twice"]),
        ("forecast__own_cells", "update {table} set age_groups = [1.1 * n for n in age_groups]"),
        ("forecast__own_cells", "update {table} set age_groups = null where area_id = '99003'"),
        ("schools__totals", "update {table} set upper_bound = 'nan'"),
        ("groups__totals", DAMAGES["emptied"]),
        ("groups__totals", SCALE),
        ("groups__totals", "update {table} set persons = persons + 5"),
        ("groups__totals", "update {table} set is_partial = false"),
        ("groups__ages", SCALE),
        ("groups__ages", "delete from {table} where age_start = 85"),
    ],
)
def test_a_damaged_sum_for_planners_fails_a_test(example, model, damage):
    assert example.tests_failed_by({model: damage})


@pytest.mark.parametrize("model", STATUSES)
def test_a_lost_status_fails(example, model):
    assert example.tests_failed_by({model: DAMAGES["emptied"]}) == {"a_method_that_ran_has_rows"}


@pytest.mark.parametrize(
    ("models", "tests"),
    [
        (["hamilton_perry__totals", "hamilton_perry__ages"], {"every_control_is_met"}),
        (["ensemble__totals", "ensemble__ages"], {"every_control_is_met"}),
        (
            ["cohort_component__totals", "cohort_component__ages"],
            {"components_lead_from_total_to_total"},
        ),
    ],
)
def test_totals_and_ages_that_are_wrong_together_miss_the_inputs(example, models, tests):
    failed = example.tests_failed_by(dict.fromkeys(models, SCALE))
    assert failed >= {"every_launch_is_its_census_or_estimate", *tests}
    assert "ages_sum_to_the_locality" not in failed


def test_a_method_that_ran_and_gave_nothing_fails(example):
    failed = example.tests_failed_by(
        dict.fromkeys(["ensemble__totals", "ensemble__ages"], DAMAGES["emptied"])
    )
    assert failed >= {"a_method_that_ran_has_rows", "every_area_has_one_total_a_year"}


def test_dbt_then_stops_with_every_mart_unchanged(tmp_path):
    def marts(warehouse):
        sql = "select count(*), sum(hash(t)) from {} as t"
        return {name: warehouse.rows(sql.format(name)) for name in warehouse.marts()}

    damaged = copy_of(dbt_build(EXAMPLE), tmp_path)
    before = marts(damaged)
    for model in ("hamilton_perry__totals", "hamilton_perry__ages"):
        damaged.rows(SCALE.format(table=node(model).key))
    damaged.connection.close()
    result = dbt("build --select method_totals+ method_ages+", tmp_path)
    assert result.returncode == 1
    assert "Failure in test every_control_is_met" in result.stdout
    assert marts(Warehouse(duckdb.connect(damaged.path))) == before
