"""A region's vital records, coded for the kernel, with the ways to fill their gaps."""

from collections.abc import Callable, Sequence

import numpy as np

from cohortcast.simulation.choices import Choices
from cohortcast.simulation.imputation import completions
from cohortcast.simulation.locality import FEMALE, SEXES, UNKNOWN, Counts
from cohortcast.simulation.placing import Residents
from cohortcast.simulation.tables import ByArea, Columns, codes


def complete_births(
    rng: np.random.Generator,
    records: Columns,
    races: Sequence[str],
    residents: Residents | None = None,
) -> ByArea:
    """Traits: mother's age, mother's race, sex, father's race, race, count."""

    def mothers(traits: Counts) -> Counts:
        age, race, _, father, child = traits.T
        for relative in (child, father):
            race = np.where(race == UNKNOWN, relative, race)
        return np.column_stack([age, np.full(len(age), FEMALE), race])

    mother, father, child = (
        codes(records[c], races) for c in ("mother_race", "father_race", "race")
    )
    traits = [records["age"], mother, codes(records["sex"], SEXES), father, child]
    return _completed(rng, records, traits, (1, 3, 4), residents, mothers)


def complete_deaths(
    rng: np.random.Generator,
    records: Columns,
    races: Sequence[str],
    residents: Residents | None = None,
) -> ByArea:
    """Traits: age, sex, recorded race, count."""
    traits = [records["age"], codes(records["sex"], SEXES), codes(records["race"], races)]
    return _completed(rng, records, traits, (2,), residents, lambda traits: traits)


def _completed(
    rng: np.random.Generator,
    records: Columns,
    traits: list[Counts],
    race_columns: Sequence[int],
    residents: Residents | None,
    person_of: Callable[[Counts], Counts],
) -> ByArea:
    """Columns: year, the `Choices`, and traits, whose counts are one draw of them.

    Without `residents`, a record that named no locality stays in the one that it was dealt to.
    """
    area_ids, area = np.unique(records["area_id"], return_inverse=True)
    year, counts = records["year"], records["records"].astype(np.int64)
    is_placed = np.full(len(area), True) if residents is None else records["has_area"]
    given = np.column_stack([*traits, year, np.where(is_placed, area, UNKNOWN)]).astype(np.int64)
    completed, (source, chance) = completions(rng, given, counts, race_columns)
    completed = completed[:, : len(traits)]

    stays = is_placed[source]
    parts = [(completed[stays], source[stays], chance[stays])]
    for step in np.unique(year[~is_placed]):
        assert residents is not None
        loose = ~stays & (year[source] == step)
        pool, kind = np.unique(completed[loose], axis=0, return_inverse=True)
        sizes = np.bincount(kind, (counts[source] * chance)[loose]).astype(np.float64)
        # An area's records of the step become one set, which the first of them stands for.
        dealt = np.flatnonzero(~is_placed & (year == step))
        areas, first, position = np.unique(area[dealt], return_index=True, return_inverse=True)
        quotas = np.bincount(position, counts[dealt]).astype(np.int64)
        counts[dealt] = 0
        counts[dealt[first]] = quotas
        chances = residents.chances(area_ids[areas].tolist(), quotas, person_of(pool), sizes)
        parts += [
            (pool, np.full(len(pool), row), own)
            for row, own in zip(dealt[first], chances, strict=True)
        ]

    completed, source, chance = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(source, kind="stable")
    choices = Choices(source[order], chance[order])
    sources = np.flatnonzero(counts)
    drawn = choices.draw(rng, sources, counts[sources])
    return ByArea(
        {
            "area_id": records["area_id"][choices.source],
            "year": year[choices.source],
            "traits": np.column_stack([completed[order], drawn]),
            **choices._asdict(),
        }
    )
