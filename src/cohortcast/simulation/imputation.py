"""Fill the gaps in vital records by chained equations, with a tree for each trait."""

import zlib
from typing import Self

import numpy as np
from sklearn.base import BaseEstimator
from sklearn.experimental import enable_iterative_imputer  # noqa: F401
from sklearn.impute import IterativeImputer
from sklearn.tree import DecisionTreeClassifier

from cohortcast.simulation.locality import UNKNOWN, Counts, Floats

ROUNDS = 5
SMALLEST_LEAF = 20
# More records than this slow a tree down and hardly change it.
MOST_RECORDS = 200_000


class _DrawFromLeaf(BaseEstimator):  # type: ignore[misc]
    """Draws a trait from like records. The likeliest value would erase the rare ones."""

    def __init__(self, seed: int) -> None:
        self.seed = seed

    def fit(self, others: Floats, trait: Floats) -> Self:
        # The imputer clones this for each trait and round, and each needs draws of its own.
        self.rng_ = np.random.default_rng([self.seed, zlib.crc32(others.tobytes())])
        sample = self.rng_.permutation(len(trait))[:MOST_RECORDS]
        self.tree_ = DecisionTreeClassifier(min_samples_leaf=SMALLEST_LEAF, random_state=0)
        leaves = self.tree_.fit(others[sample], trait[sample]).apply(others[sample])
        order = np.argsort(leaves, kind="stable")
        self.leaves_, self.values_ = leaves[order], trait[sample][order]
        return self

    def predict(self, others: Floats, return_std: bool) -> tuple[Floats, Floats]:
        leaves = self.tree_.apply(others)
        first, end = np.searchsorted(self.leaves_, [leaves, leaves + 1])
        # With no spread around them, the imputer takes the draws as they are.
        return self.values_[self.rng_.integers(first, end)], np.zeros(len(others))


def impute(rng: np.random.Generator, records: Counts) -> Counts:
    """Replace each UNKNOWN code in `records` [record, trait], unless no record has that trait."""
    usable = (records != UNKNOWN).any(axis=0)
    imputer = IterativeImputer(
        _DrawFromLeaf(int(rng.integers(2**32))),
        sample_posterior=True,
        max_iter=ROUNDS,
        initial_strategy="most_frequent",
        skip_complete=True,
        random_state=0,
    )
    complete = records.copy()
    complete[:, usable] = imputer.fit_transform(
        np.where(records == UNKNOWN, np.nan, records)[:, usable]
    )
    return complete
