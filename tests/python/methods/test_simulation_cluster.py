"""The same seed gives the same marts on any threads or workers. All of it is on loopback."""

import json
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack

import pytest

from cohortcast.errors import CohortcastError
from cohortcast.simulation import pipeline
from cohortcast.simulation.workers import cluster_workers
from harness import EXAMPLE, build, copy_of
from simulated_places import locality, task

pytestmark = pytest.mark.slow

distributed = pytest.importorskip("distributed")

MARTS = ["simulation_noise", "components_of_change", "projection_by_age_sex_race"]
MODELS = [
    *("rates__projected", "microsimulation__rates", "microsimulation__population"),
    *("microsimulation__components", "published__simulated_ages", *MARTS),
]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def marts(tmp_path_factory):
    """Simulate, and give a hash of each mart's rows."""
    example = copy_of(build(EXAMPLE), tmp_path_factory.mktemp("example"))
    example.rows("delete from microsimulation.steps where year > 2035")

    def simulate(**settings):
        example.rerun(*MODELS, runs=3, **settings)
        return [example.value(f"select sum(hash(mart)) from {mart} as mart") for mart in MARTS]

    return simulate


def eventually(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


class Cluster(ExitStack):
    """`dask scheduler` and `dask worker`, started as a user would."""

    def __init__(self, folder):
        super().__init__()
        self.folder = folder
        file = folder / "scheduler.json"
        self.scheduler = self.start("scheduler", "--port", "0", "--scheduler-file", file)
        eventually(lambda: file.exists() and file.read_text().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def start(self, *arguments):
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
        process = self.enter_context(
            subprocess.Popen(command, cwd=self.folder, stderr=subprocess.DEVNULL)
        )
        self.callback(process.kill)
        return process

    def start_worker(self, name):
        options = ["--no-nanny", "--nthreads", "1", "--local-directory", self.folder]
        return self.start("worker", self.address, "--name", name, *options)


@pytest.fixture(scope="module")
def on_one_thread(marts):
    return marts(simulation_threads=1)


def test_two_threads_give_the_same_marts_and_another_seed_does_not(marts, on_one_thread):
    assert marts(simulation_threads=2) == on_one_thread
    assert all(a != b for a, b in zip(marts(seed=7), on_one_thread, strict=True))


def test_two_workers_give_the_same_marts_also_when_one_is_killed(
    marts, on_one_thread, tmp_path, monkeypatch
):
    with (
        Cluster(tmp_path) as cluster,
        distributed.Client(cluster.address, set_as_default=False) as client,
    ):
        victim, _ = cluster.start_worker("victim"), cluster.start_worker("survivor")
        client.wait_for_workers(2, timeout=120)
        assert marts(scheduler=cluster.address) == on_one_thread

        [address] = [
            a for a, w in client.scheduler_info()["workers"].items() if w["name"] == "victim"
        ]
        lost_tasks = []

        def kill_once_it_has_work():
            lost_tasks.extend(eventually(lambda: client.processing([address])[address]))
            victim.kill()

        killer = threading.Thread(target=kill_once_it_has_work)

        def freeze_at_the_first_result(*result):
            # Frozen, it cannot finish what it is given before it is killed.
            if killer.ident is None:
                victim.send_signal(signal.SIGSTOP)
                killer.start()
            return rows(*result)

        rows = pipeline._rows
        monkeypatch.setattr(pipeline, "_rows", freeze_at_the_first_result)
        assert marts(scheduler=cluster.address) == on_one_thread
        killer.join()
        assert lost_tasks
        assert victim.wait() == -signal.SIGKILL


def test_a_scheduler_that_has_no_worker_or_is_lost_is_a_clear_error(tmp_path):
    def simulate(once_connected):
        with cluster_workers(cluster.address, 2) as workers:
            once_connected()
            list(workers.project_all([("a", task(locality(1)))]))

    with Cluster(tmp_path) as cluster:
        with pytest.raises(CohortcastError, match=r"no worker.*dask worker"):
            simulate(lambda: None)
        with pytest.raises(CohortcastError, match="lost in mid-run"):
            simulate(cluster.scheduler.kill)


def test_a_scheduler_that_does_not_answer_is_a_clear_error():
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(CohortcastError, match=f"{address} did not answer within 1 s"):
            cluster_workers(address, 1).__enter__()
