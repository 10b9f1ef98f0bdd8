"""Which of the records that name no locality fall in each locality."""

from collections.abc import Sequence

import numpy as np

from cohortcast.simulation.locality import AGES, SEXES, Counts, Floats
from cohortcast.simulation.tables import Columns, codes

GROUP_WIDTH = 5
BALANCING_ROUNDS = 50


class Residents:
    """Each locality's share of its people by age group, sex and race. UNKNOWN stands for all."""

    def __init__(self, people: Columns, races: Sequence[str], race_match: Floats) -> None:
        """`race_match` [race of a record, race] ends with a row that matches all."""
        self._areas, area = np.unique(people["area_id"], return_inverse=True)
        cells = np.zeros((len(self._areas), AGES // GROUP_WIDTH + 1, len(SEXES), len(races)))
        traits = (codes(people["sex"], SEXES), codes(people["race"], races))
        np.add.at(cells, (area, people["age"] // GROUP_WIDTH, *traits), people["household"])
        # A record must fit somewhere, even if the census found no one like it.
        cells = (cells + 0.01) @ race_match.T
        for axis in (1, 2):
            cells = np.concatenate([cells, cells.sum(axis, keepdims=True)], axis)
        self._shares = cells / cells[:, -1:, -1:, -1:]

    def chances(
        self, area_ids: Sequence[str], quotas: Counts, traits: Counts, records: Floats
    ) -> Floats:
        """[area, row] The chance that a record of an area's quota is one of a row's `records`.

        It follows the area's share of people with those `traits` [row, (age, sex, race)], fitted
        so that on average every record is used once.
        """
        age, sex, race = traits.T
        areas = np.searchsorted(self._areas, area_ids)[:, None]
        expected: Floats = self._shares[areas, age // GROUP_WIDTH, sex, race] * quotas[:, None]
        for _ in range(BALANCING_ROUNDS):
            expected *= records / expected.sum(axis=0)
            expected *= (quotas / expected.sum(axis=1))[:, None]
        return expected / quotas[:, None]
