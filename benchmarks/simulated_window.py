"""A window of invented counts with known parameters, for the benchmark and the tests."""

from dataclasses import dataclass

import numpy as np

from cohortcast.rates.counts import Counts, Floats
from cohortcast.rates.mixed_model import Cells

COEFFICIENTS = np.array([-5.5, -0.015, 0.1])
DEVIATIONS = np.array([0.15, 0.01, 1.8, 0.012])


@dataclass(frozen=True)
class SimulatedWindow:
    cells: Cells
    log_mean: Floats


def simulate(localities: int = 58, groups: int = 42, seed: int = 1) -> SimulatedWindow:
    """Seven years; the defaults give California's shape and its spread of county sizes."""
    random = np.random.default_rng(seed)
    locality, group, year = np.indices((localities, groups, 7)).reshape(3, -1)
    time = year.astype(np.float64) - 5
    sizes = (localities, localities, groups, groups)
    u, c, v, d = (random.normal(0, sd, size) for sd, size in zip(DEVIATIONS, sizes, strict=True))
    fixed = np.column_stack([np.ones(time.size), time, random.normal(size=localities)[locality]])
    exposure = random.lognormal(8, 1.7, localities)[locality]
    log_mean = np.log(exposure) + fixed @ COEFFICIENTS + u[locality] + v[group]
    log_mean += (c[locality] + d[group]) * time
    counts = random.poisson(np.exp(log_mean)).astype(float)
    cells = Cells(Counts(counts, counts), exposure, locality, group, time, fixed)
    return SimulatedWindow(cells, log_mean)
