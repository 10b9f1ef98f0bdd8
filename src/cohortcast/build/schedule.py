"""Work through a graph on a few threads."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter


def work_through(
    waits: Mapping[str, set[str]],
    work: Callable[[str], None],
    threads: int,
    stop: Callable[[], None],
) -> None:
    """stop: ends the work that is under way, after an error or Ctrl-C."""
    chains = _longest_chains(waits)
    order = TopologicalSorter(waits)
    order.prepare()
    due: list[str] = []
    running: dict[Future[None], str] = {}
    with ThreadPoolExecutor(threads) as pool:
        try:
            while order.is_active():
                # What the most waits for goes first, so that no core is left idle at the end.
                due = sorted([*due, *order.get_ready()], key=chains.__getitem__)
                while due and len(running) < threads:
                    key = due.pop()
                    running[pool.submit(work, key)] = key
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    future.result()
                    order.done(running.pop(future))
        finally:
            stop()


def _longest_chains(waits: Mapping[str, set[str]]) -> dict[str, int]:
    """For each node, how many others must run one after another once it has."""
    chains: dict[str, int] = defaultdict(int)
    for key in reversed(list(TopologicalSorter(waits).static_order())):
        for earlier in waits[key]:
            chains[earlier] = max(chains[earlier], chains[key] + 1)
    return chains
