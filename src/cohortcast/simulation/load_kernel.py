"""Load the compiled kernel, or compile it: in one process, while any others wait for the result."""

import os
from contextlib import ExitStack, suppress
from typing import Any

import numba
import numpy as np
from filelock import FileLock, Timeout

from cohortcast.simulation.kernel import simulate_run
from cohortcast.simulation.kernel_cache import kernel_folder
from cohortcast.simulation.locality import Locality

# After this long, the other process is taken to be stuck.
PATIENCE_SECONDS = 120


def load_kernel() -> None:
    kernel: Any = simulate_run
    with ExitStack() as stack:
        with suppress(OSError, Timeout):
            stack.enter_context(FileLock(kernel_folder() / "compiling.lock", PATIENCE_SECONDS))
        kernel.compile(argument_types())


def argument_types() -> tuple[Any, ...]:
    """Those of every call of `simulate_run`. A call with others would compile it again."""
    counts = {axes: np.empty((1,) * axes, np.int64) for axes in (1, 2)}
    floats = {axes: np.empty((1,) * axes) for axes in (1, 2, 3)}
    place = Locality(
        start=counts[2],
        reserve=counts[2],
        fraction=floats[1],
        special_sizes=counts[2],
        estimate=counts[1],
        birth_chance=floats[2],
        births=counts[1],
        birth_records=counts[2],
        father_race=floats[2],
        child_race=floats[3],
        death_chance=floats[2],
        deaths=counts[1],
        death_records=counts[2],
        race_match=floats[2],
        in_window=np.empty(1, bool),
        net_persons=floats[1],
        net_rate=floats[1],
        gross_scale=floats[1],
        arrivals=floats[1],
        arrival_rate=floats[1],
        departure_rate=floats[1],
        donors=counts[2],
        donor_pool=counts[1],
    )
    arguments = (np.random.default_rng(), place, np.empty((1, 1), np.int32), counts[2], 0)
    return tuple(map(numba.typeof, arguments))


if __name__ == "__main__":
    if hasattr(os, "nice"):
        # Take only the time that the build leaves idle.
        os.nice(10)
    load_kernel()
