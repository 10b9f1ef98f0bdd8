"""Run tasks on this machine's threads, or on a Dask cluster."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

from cohortcast.errors import CohortcastError
from cohortcast.simulation.runs import Projection, Task, project

Label = TypeVar("Label")

# Enough to keep every thread busy while the next localities are read.
TASKS_PER_THREAD = 8


@dataclass(frozen=True)
class Workers:
    """An executor, and how many tasks it can work on now."""

    executor: Executor
    count_threads: Callable[[], int]
    patience: float | None = None

    def project_all(
        self, tasks: Iterable[tuple[Label, Task]]
    ) -> Iterator[tuple[Label, Projection]]:
        """Project the tasks in order, holding only a few of them at a time."""
        pending: deque[tuple[Label, Future[Projection]]] = deque()
        most = TASKS_PER_THREAD * self.count_threads()
        for label, task in tasks:
            pending.append((label, self.executor.submit(project, task)))
            if len(pending) >= most:
                yield self._finish(*pending.popleft())
        while pending:
            yield self._finish(*pending.popleft())

    def _finish(self, label: Label, future: Future[Projection]) -> tuple[Label, Projection]:
        while wait([future], self.patience).not_done:
            # Raises if the cluster has no worker left, which would otherwise wait forever.
            self.count_threads()
        return label, future.result()


@contextmanager
def local_workers(threads: int | None = None) -> Iterator[Workers]:
    """Threads of this process: by default one for each core that it may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = threads or cores or 1
    executor = ThreadPoolExecutor(count)
    try:
        yield Workers(executor, lambda: count)
    finally:
        executor.shutdown(cancel_futures=True)


@contextmanager
def cluster_workers(address: str, timeout: float) -> Iterator[Workers]:
    """The workers of a Dask scheduler, which gives a lost worker's tasks to the others."""
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise CohortcastError(
            "The setting `scheduler` needs Dask: pip install 'cohortcast[cluster]'."
        ) from error
    scheduler = f"The Dask scheduler at {address}"
    remedy = "or leave `scheduler` unset to simulate on this machine."
    try:
        client = Client(address, timeout=timeout, set_as_default=False)
    except (OSError, ValueError) as error:
        raise CohortcastError(
            f"{scheduler} did not answer within {timeout:g} s ({error}). "
            f"Start it with `dask scheduler`, {remedy}"
        ) from error

    def count_threads() -> int:
        if client.status != "running":
            raise CancelledError
        try:
            client.wait_for_workers(1, timeout=timeout)
        except TimeoutError as error:
            raise CohortcastError(
                f"{scheduler} has had no worker for {timeout:g} s. "
                f"Start one with `dask worker {address}`, {remedy}"
            ) from error
        return max(int(sum(client.nthreads().values())), 1)

    try:
        yield Workers(client.get_executor(pure=False), count_threads, timeout)
    except (CancelledError, OSError) as error:
        raise CohortcastError(
            f"{scheduler} was lost in mid-run. Start it again, {remedy}"
        ) from error
    except (ImportError, KilledWorker) as error:
        raise CohortcastError(
            f"{scheduler} could not run the simulation ({error}). Install this version of "
            f"cohortcast[cluster] on the scheduler and on every worker, {remedy}"
        ) from error
    finally:
        client.close()
