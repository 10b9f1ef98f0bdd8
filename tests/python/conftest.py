import os

import pytest
from hypothesis import settings

import harness

# The plans and the kernel of the tests stay out of the user's own cache folder.
os.environ["XDG_CACHE_HOME"] = str(harness.KEPT / "cache")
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


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    harness.markers = {marker.name for marker in item.iter_markers()}


def pytest_collection_modifyitems(items):
    """Long files first, so that both workers end together."""
    first = ["wheel", "whole_builds", "as_a_package", "rebuilds", "releases", "forecast_real"]
    places = {f"test_{name}.py": place for place, name in enumerate(first)}
    items.sort(key=lambda item: places.get(item.path.name, len(first)))
