"""A region's vital records, coded and completed for the kernel."""

from collections.abc import Sequence

import numpy as np

from cohortcast.simulation.locality import SEXES, UNKNOWN, Counts
from cohortcast.simulation.tables import ByArea, Columns, codes


def _completed(
    rng: np.random.Generator, records: Columns, imputed: list[Counts], kept: list[Counts]
) -> ByArea:
    """Count the records by area, year and traits, once the `imputed` traits have no gaps."""
    areas, area = np.unique(records["area_id"], return_inverse=True)
    table = np.column_stack([area, records["year"], *imputed, *kept]).astype(np.int64)
    counts = records["records"].astype(np.int64)
    known = table[:, : 2 + len(imputed)] != UNKNOWN
    if (known.any(axis=0) & ~known.all(axis=0)).any():
        # scikit-learn takes a second to import, and most datasets have no records.
        from cohortcast.simulation.imputation import impute

        table = np.repeat(table, counts, axis=0)
        table[:, : known.shape[1]] = impute(rng, table[:, : known.shape[1]])
        table, counts = np.unique(table, axis=0, return_counts=True)
    traits = np.column_stack([table[:, 2:], counts])
    return ByArea({"area_id": areas[table[:, 0]], "year": table[:, 1], "traits": traits})


def complete_births(rng: np.random.Generator, records: Columns, races: Sequence[str]) -> ByArea:
    """Traits: mother's age, mother's race, sex, father's race, race, count.

    The father's and the child's race are left for the kernel to draw from the mother's.
    """
    mother, father, child = (
        codes(records[c], races) for c in ("mother_race", "father_race", "race")
    )
    imputed = [records["age"], mother, codes(records["sex"], SEXES)]
    return _completed(rng, records, imputed, [father, child])


def complete_deaths(rng: np.random.Generator, records: Columns, races: Sequence[str]) -> ByArea:
    """Traits: age, sex, recorded race, count."""
    imputed = [records["age"], codes(records["sex"], SEXES), codes(records["race"], races)]
    return _completed(rng, records, imputed, [])
