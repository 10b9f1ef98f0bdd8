"""What a record with a gap may have been, for each run to draw from."""

from typing import NamedTuple

import numpy as np

from cohortcast.simulation.locality import Counts, Floats


class Choices(NamedTuple):
    """Describes rows of which each is one way to complete a set of like records."""

    source: Counts
    """[row] The set, in rising order."""
    chance: Floats
    """[row] Those of a set sum to one."""

    def draw(self, rng: np.random.Generator, sources: Counts, counts: Counts) -> Counts:
        """Let `counts` records of each of `sources` take a row; return how many took each row."""
        first, end = np.searchsorted(self.source, [sources, sources + 1])
        is_open = end - first > 1
        certain = np.bincount(first[~is_open], counts[~is_open], len(self.source))
        first, end = (np.repeat(rows[is_open], counts[is_open]) for rows in (first, end))
        reach = np.cumsum(self.chance)
        points = reach[first] - self.chance[first] + rng.random(len(first))
        taken = np.clip(np.searchsorted(reach, points, side="right"), first, end - 1)
        return certain.astype(np.int64) + np.bincount(taken, minlength=len(self.source))

    def redraw(self, rng: np.random.Generator, records: Counts) -> Counts:
        """Share out the counts in the last column of these rows anew, and drop the empty rows."""
        counts = self.draw(rng, self.source, records[:, -1])
        return np.column_stack([records[:, :-1], counts])[counts > 0]
