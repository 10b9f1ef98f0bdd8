"""Each control-total test is fed a bad row, to prove that it can fail."""

import pytest

from harness import EXAMPLE, node, replay
from parsed import manifest

METHOD = ["hamilton_perry"]
TABLES = {
    "every_area_has_one_total_a_year": "method_totals",
    "totals_are_finite_and_not_negative": "method_totals",
    "localities_sum_to_the_region": "method_totals",
    "every_locality_has_every_age_and_sex": "hamilton_perry__ages",
    "ages_are_finite_and_not_negative": "hamilton_perry__ages",
    "ages_sum_to_the_locality": "hamilton_perry__ages",
    "sexes_sum_to_the_age_group": "hamilton_perry__ages",
    "whole_persons_sum_to_the_region": "rounded_totals",
    "whole_persons_sum_to_the_area": "rounded_locality_ages",
    "launch_bases_have_one_row_per_area": "launch_bases",
}
MISSING = "delete from {table} where {row}"
EXTRA = "insert into {table} from {table} where {row}"


def changed(assignment):
    return f"update {{table}} set {assignment} where {{row}}"


NOT_NUMBERS = [changed(f"population = {value}") for value in ("null", "'nan'", "'inf'")]
SUM_FAULTS = [MISSING, EXTRA, changed("population = population + 0.1"), *NOT_NUMBERS]
PERSON_FAULTS = [MISSING, EXTRA, changed("persons = persons + 1"), changed("persons = null")]
KEY_FAULTS = [MISSING, EXTRA, changed("area_id = 'nowhere'"), changed("area_id = null")]
FAULTS = {
    "every_area_has_one_total_a_year": [*KEY_FAULTS, changed("year = 2031")],
    "totals_are_finite_and_not_negative": [changed("population = -0.001"), *NOT_NUMBERS],
    "localities_sum_to_the_region": SUM_FAULTS,
    "every_locality_has_every_age_and_sex": [
        *KEY_FAULTS,
        *map(changed, ["age_start = age_start + 1", "age_start = null", "sex = 'other'"]),
        changed("age_start = (age_start + 5) % 90"),
    ],
    "ages_are_finite_and_not_negative": [changed("population = -0.001"), *NOT_NUMBERS],
    "ages_sum_to_the_locality": SUM_FAULTS,
    "sexes_sum_to_the_age_group": SUM_FAULTS,
    "whole_persons_sum_to_the_region": PERSON_FAULTS,
    "whole_persons_sum_to_the_area": PERSON_FAULTS,
    "launch_bases_have_one_row_per_area": [EXTRA, changed("area_id = null")],
}


@pytest.fixture(scope="module")
def warehouse():
    return replay(EXAMPLE, METHOD, upto=["publish_gate"])


def test_the_example_passes_them_all(warehouse):
    assert warehouse.failed_tests == []


@pytest.mark.parametrize("level", ["locality", "region"])
@pytest.mark.parametrize(("test", "fault"), [(t, f) for t in FAULTS for f in FAULTS[t]])
def test_a_bad_row_fails(warehouse, test, fault, level):
    model = TABLES[test]
    # The tables of ages hold localities only, so there the second case takes another row.
    # A backtest's years that no census can score are neither tested nor used.
    is_scored = "(launch_id = 'current' or year = 2020)" if "__" in model else "true"
    row = warehouse.value(
        f"select {'min' if level == 'region' else 'max'}(t.rowid) from {node(model).key} as t"
        f" inner join inputs.input_areas as a using (area_id)"
        f" where {is_scored} and (a.level = ? or ?)",
        level,
        model.endswith("ages"),
    )
    assert warehouse.tests_failed_by({model: fault.replace("{row}", f"rowid = {row}")}, [test])


def test_every_mart_waits_for_every_data_test():
    """dbt holds a model back for a test only if all that the test reads lies upstream of it."""
    project = manifest()
    nodes = project["nodes"]

    def upstream(key, seen):
        for parent in set(project["parent_map"][key]) - seen:
            seen.add(parent)
            upstream(parent, seen)
        return seen

    tests = [node for node in nodes.values() if node["resource_type"] == "test"]
    marts = [key for key, node in nodes.items() if node["fqn"][1] == "marts"]
    compact = [key for key, node in nodes.items() if node["fqn"][1] == "published"]
    assert tests and marts
    for mart in marts + compact:
        before = upstream(mart, set())
        late = [t["name"] for t in tests if not before.issuperset(t["depends_on"]["nodes"])]
        assert late == [], mart
    assert set(marts) - upstream("model.cohortcast.build_info", set()) == {
        "model.cohortcast.build_info"
    }
