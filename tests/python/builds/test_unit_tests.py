"""dbt's unit tests pass with no dataset and no warehouse, and stay out of a user's build."""

import json

import pytest

from harness import EXAMPLE, dbt, dbt_build
from parsed import manifest


def results(folder):
    ran = json.loads((folder / "target" / "run_results.json").read_text())["results"]
    return {result["unique_id"]: result["status"] for result in ran}


def test_every_unit_test_passes(tmp_path):
    process = dbt("test --select test_type:unit", tmp_path, data=tmp_path / "no data")
    assert process.returncode == 0, process.stdout[-6000:]
    passed = {name for name, status in results(tmp_path).items() if status == "pass"}
    assert passed == set(manifest()["unit_tests"])
    assert len(passed) >= 20


@pytest.mark.slow
def test_a_plain_dbt_build_runs_everything_else():
    ran = results(dbt_build(EXAMPLE).path.parent)
    nodes = manifest()["nodes"]
    made = (key for key in nodes if nodes[key]["config"]["materialized"] != "ephemeral")
    assert set(ran) == {key for key in made if not key.startswith("analysis.")}
