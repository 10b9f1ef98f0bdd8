import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where CI has the real data, a skip would hide a test that did not run."""
    report = yield
    if report.skipped and os.environ.get("COHORTCAST_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"COHORTCAST_NO_SKIPS is set, but the test skipped: {report.longrepr}"
    return report


def pytest_collection_modifyitems(items):
    """Long files first, so that both workers end together."""
    first = ["wheel", "safe_builds", "commands", "backtests", "unit_tests", "whole_builds"]
    places = {f"test_{name}.py": place for place, name in enumerate(first)}
    items.sort(key=lambda item: places.get(item.path.name, len(first)))
