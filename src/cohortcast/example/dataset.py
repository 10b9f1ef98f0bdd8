"""Write the example's tables."""

from collections import defaultdict
from pathlib import Path

import numpy as np
import pandas as pd

from cohortcast.example import (
    assumptions,
    censuses,
    estimates,
    geography,
    history,
    microdata,
    planning,
    special,
    tracts,
    vital_statistics,
)

SEED = 1790


def write_example(folder: Path) -> list[Path]:
    """Write every table, and return the files."""
    # RandomState's streams are frozen, while Generator's may change with NumPy's version.
    truth = history.simulate(np.random.RandomState(SEED))
    sources = [geography.tables(), special.tables(), assumptions.tables()]
    observers = (censuses.tables, estimates.tables, vital_statistics.tables, microdata.tables)
    for stream, observe in enumerate((*observers, planning.tables), 1):
        sources.append(observe(truth, np.random.RandomState(SEED + stream)))

    folder.mkdir(parents=True, exist_ok=True)
    tables = _joined([*sources, tracts.tables(_joined(sources))])
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False, lineterminator="\n")
    shapes = folder / "boundaries.geojson"
    shapes.write_text(geography.boundaries(), encoding="utf-8", newline="\n")
    return sorted([*(folder / f"{name}.csv" for name in tables), shapes])


def _joined(sources: list[dict[str, pd.DataFrame]]) -> dict[str, pd.DataFrame]:
    parts = defaultdict(list)
    for source in sources:
        for name, table in source.items():
            parts[name].append(table)
    return {name: pd.concat(tables) for name, tables in parts.items()}
