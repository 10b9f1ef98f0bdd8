"""Fill the gaps in vital records from complete records that a classification tree finds alike."""

import warnings
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cohortcast.simulation.choices import Choices
from cohortcast.simulation.locality import UNKNOWN, Counts

FEWEST_DONORS = 5
SMALLEST_LEAF = 20
# More donors than these slow a tree down and hardly change it.
DONORS_PER_GAP, DONOR_LIMITS = 10, (2_000, 50_000)


def completions(
    rng: np.random.Generator, rows: Counts, counts: Counts, alike: Sequence[int] = ()
) -> tuple[Counts, Choices]:
    """The ways to complete `rows` [row, trait], of which each stands for `counts` records.

    A record takes all that it lacks from one donor, so that those traits agree with each other.
    Donors share its known traits in the columns `alike` exactly, and the others as far as a tree
    finds them telling. With too few donors, or where no record has a trait, it stays UNKNOWN.
    """
    lacks = (rows == UNKNOWN) & (rows != UNKNOWN).any(axis=0)
    has_gap = lacks.any(axis=1)
    donors, recipients = np.flatnonzero(~has_gap), np.flatnonzero(has_gap)
    is_kept = np.full(len(rows), True)
    parts = []
    for same in _groups(rows[:, alike], recipients):
        known = [column for column in alike if rows[same[0], column] != UNKNOWN]
        pool = donors[(rows[:, known][donors] == rows[same[0], known]).all(axis=1)]
        if counts[pool].sum() < FEWEST_DONORS:
            continue
        is_kept[same] = False
        for group in _groups(lacks, same):
            size = int(np.clip(DONORS_PER_GAP * counts[group].sum(), *DONOR_LIMITS))
            sample = rows[pool[_sample(rng, counts[pool], size)]]
            completed, row, chance = _from_leaves(rows[group], sample, lacks[group[0]])
            parts.append((completed, group[row], chance))
    parts.append((rows[is_kept], np.flatnonzero(is_kept), np.ones(is_kept.sum())))
    completed, source, chance = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(source, kind="stable")
    return completed[order], Choices(source[order], chance[order])


def _groups(keys: NDArray[np.generic], rows: Counts) -> Iterator[Counts]:
    """Split some `rows` by their keys."""
    table = pd.DataFrame(keys[rows]).assign(everyone=0)
    for _, group in table.groupby(list(table.columns)):
        yield rows[group.index]


def _sample(rng: np.random.Generator, counts: Counts, size: int) -> Counts:
    """The rows of at most `size` different records."""
    records = rng.choice(counts.sum(), min(size, counts.sum()), replace=False)
    rows: Counts = np.searchsorted(np.cumsum(counts), records, side="right")
    return rows


def _from_leaves(
    rows: Counts, donors: Counts, lacks: NDArray[np.bool_]
) -> tuple[Counts, Counts, NDArray[np.float64]]:
    """Each row with each set of traits that the donors in its leaf have, its row and its chance."""
    # scikit-learn takes a second to import, and most datasets have no records.
    from sklearn.tree import DecisionTreeClassifier

    leaves, donor_leaves = np.zeros(len(rows), np.int64), np.zeros(len(donors), np.int64)
    if len(donors) >= 2 * SMALLEST_LEAF and not lacks.all():
        tree = DecisionTreeClassifier(min_samples_leaf=SMALLEST_LEAF, random_state=0)
        with warnings.catch_warnings():
            # A few donors may well have nearly as many ages.
            warnings.filterwarnings("ignore", "The number of unique classes")
            tree.fit(donors[:, ~lacks], donors[:, lacks])
        leaves, donor_leaves = tree.apply(rows[:, ~lacks]), tree.apply(donors[:, ~lacks])
    offers, number = np.unique(
        np.column_stack([donor_leaves, donors[:, lacks]]), axis=0, return_counts=True
    )
    first, end = np.searchsorted(offers[:, 0], [leaves, leaves + 1])
    row = np.repeat(np.arange(len(rows)), end - first)
    offer = np.arange(len(row)) + (end - np.cumsum(end - first))[row]
    completed = rows[row]
    completed[:, lacks] = offers[offer, 1:]
    return completed, row, number[offer] / np.bincount(donor_leaves)[leaves[row]]
