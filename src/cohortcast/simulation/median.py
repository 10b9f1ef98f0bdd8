"""From many runs to one published result that adds up."""

import numpy as np
from numpy.typing import NDArray

from cohortcast.simulation.locality import BIRTHS, DEATHS, NET_MIGRATION, Counts, Floats


def apportion(weights: Floats | Counts, totals: Counts | int) -> Counts:
    """Share whole `totals` along the last axis, each part less than one from its exact share.

    Rounding the running sum also keeps every stretch of neighboring cells within one person.
    """
    running = np.cumsum(weights, axis=-1, dtype=np.float64)
    whole = running[..., -1:]
    running *= np.expand_dims(totals, -1) / np.where(whole > 0, whole, 1)
    return np.diff(np.floor(running + 0.5), axis=-1, prepend=0).astype(np.int64)


def median_of_runs(values: NDArray[np.integer]) -> Floats:
    """The median along the first axis. Sorting so few values is quicker than `np.median`."""
    ordered = np.sort(values, axis=0)
    median: Floats = (ordered[len(values) // 2] + ordered[(len(values) - 1) // 2]) / 2
    return median


def round_medians(values: NDArray[np.integer], totals: Counts) -> Counts:
    """Round the medians of `values` [run, ..., cell] to `totals` [...].

    The median of a cell that is empty in most runs is zero, so scaling the medians would erase
    rare races and the oldest ages. The gap goes first to cells whose mean lies on its side.
    """
    median = median_of_runs(values)
    gap = (totals - median.sum(axis=-1))[..., None]
    room = np.maximum(np.sign(gap) * (values.mean(axis=0) - median), 0)
    all_room = room.sum(axis=-1, keepdims=True)
    return apportion(median + room * gap / np.maximum(all_room, np.abs(gap) + 1e-9), totals)


def natural_and_net_change(components: Counts) -> Counts:
    """Births less deaths plus net migration, by step."""
    return components[:, BIRTHS] - components[:, DEATHS] + components[:, NET_MIGRATION]


def balanced_totals(start: int, change: Counts, estimate: Counts, run_totals: Counts) -> Counts:
    """Totals by the balancing equation, but on the estimate where there is one (not negative).

    A locality is empty when its median components overdraw it, or when it is empty in every run.
    """
    totals = np.empty_like(change)
    for step in range(len(change)):
        if estimate[step] >= 0:
            start = estimate[step]
        else:
            start = max(start + change[step], 0) if run_totals[:, step].any() else 0
        totals[step] = start
    return totals


def median_persons(persons: NDArray[np.int32], totals: Counts) -> Counts:
    """Round `persons` [run, step, age, sex, race] to `totals`: races first, then their cells."""
    runs, steps, ages, sexes, races = persons.shape
    by_race = np.ascontiguousarray(persons.transpose(0, 1, 4, 3, 2)).reshape(runs, steps, races, -1)
    cells = round_medians(by_race, round_medians(by_race.sum(axis=-1), totals))
    return np.ascontiguousarray(cells.reshape(steps, races, sexes, ages).transpose(0, 3, 2, 1))
