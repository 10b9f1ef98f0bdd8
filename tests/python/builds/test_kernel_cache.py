"""The simulation's kernel is compiled once, ahead of the step that needs it."""

import subprocess
import sys

import pytest

from cohortcast.commands import build
from cohortcast.simulation import kernel_cache
from cohortcast.simulation.kernel import simulate_run
from cohortcast.simulation.load_kernel import argument_types, load_kernel
from harness import EXAMPLE, replay

pytestmark = pytest.mark.slow

COUNT_LOADS = """
from cohortcast.simulation.load_kernel import load_kernel, simulate_run
load_kernel()
print(len(simulate_run.stats.cache_hits), len(simulate_run.stats.cache_misses))
"""


@pytest.fixture
def started(tmp_path, monkeypatch):
    """The processes that are started, with an empty cache folder."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    processes, start = [], subprocess.Popen

    def record(*arguments, **options):
        processes.append(start(*arguments, **options))
        return processes[-1]

    monkeypatch.setattr(subprocess, "Popen", record)
    return processes


def test_a_real_run_needs_no_kernel_but_the_one_compiled_ahead():
    before = set(simulate_run.signatures)
    settings = {"runs": 1, "horizon_year": 2025}
    replay(EXAMPLE, ["microsimulation"], settings, ["microsimulation__population"])
    assert set(simulate_run.signatures) == before | {argument_types()}


def test_another_process_loads_what_was_compiled_ahead(started):
    with kernel_cache.compiling_ahead():
        assert started[0].wait() == 0
    with kernel_cache.compiling_ahead():
        assert len(started) == 1
    assert subprocess.check_output([sys.executable, "-c", COUNT_LOADS]).split() == [b"1", b"0"]


def test_a_build_that_stops_leaves_no_process(started):
    with pytest.raises(KeyboardInterrupt), kernel_cache.compiling_ahead():
        raise KeyboardInterrupt
    assert started[0].returncode not in (None, 0)


@pytest.mark.parametrize(
    ("settings", "count"),
    [
        ({}, 1),
        ({"methods": ["forecast", "microsimulation"]}, 1),
        ({"methods": ["forecast"]}, 0),
        ({"scheduler": "tcp://127.0.0.1:8786"}, 0),
    ],
)
def test_only_a_build_that_simulates_here_compiles(started, settings, count):
    with build._head_start(settings):
        assert len(started) == count


def test_a_cache_folder_that_cannot_be_made_stops_nothing(started, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file"))
    with kernel_cache.compiling_ahead():
        load_kernel()
    assert started == []
    assert argument_types() in simulate_run.signatures
