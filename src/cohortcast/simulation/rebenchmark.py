"""Bring a finished projection into line with estimates that are newer than its window."""

import numpy as np

from cohortcast.simulation.locality import AGES, UNKNOWN, Counts
from cohortcast.simulation.median import apportion

FIRST_ADJUSTED_AGE = 25


def _rescale(cells: Counts, total: int, reserve: Counts) -> None:
    weights = cells if cells.any() else reserve
    cells[...] = apportion(weights.ravel(), total).reshape(cells.shape)


def rebenchmark(
    persons: Counts, births: Counts, estimates: Counts, observed_births: Counts, reserve: Counts
) -> None:
    """Change `persons` [step, age, sex, race] and `births` [step] in place.

    `estimates` and `observed_births` are UNKNOWN except after the window. A gap in births stays
    with its cohort, the rest of the gap falls on ages 25 and over, and both last to the horizon.
    `reserve` [age, sex, race] gives the traits of people added where there are none.
    """
    newer = np.flatnonzero(estimates != UNKNOWN)
    if len(newer) == 0:
        return
    birth_gaps: dict[int, int] = {}
    carried = 0
    for step, cells in enumerate(persons):
        projected = int(cells.sum())
        if step <= newer[-1] and observed_births[step] != UNKNOWN:
            birth_gaps[step] = observed_births[step] - births[step]
            births[step] = observed_births[step]
            carried += birth_gaps[step]
        if estimates[step] != UNKNOWN:
            carried = estimates[step] - projected
        for born, gap in birth_gaps.items():
            age = min(step - born, AGES - 1)
            _rescale(cells[age], max(cells[age].sum() + gap, 0), reserve.sum(axis=0))
        total = max(projected + carried, 0)
        adults = total - cells[:FIRST_ADJUSTED_AGE].sum()
        if adults >= 0:
            _rescale(cells[FIRST_ADJUSTED_AGE:], adults, reserve[FIRST_ADJUSTED_AGE:])
        else:
            _rescale(cells, total, reserve)
