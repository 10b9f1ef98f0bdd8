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

    parts = defaultdict(list)
    for source in sources:
        for name, table in source.items():
            parts[folder / f"{name}.csv"].append(table)
    folder.mkdir(parents=True, exist_ok=True)
    for path, tables in parts.items():
        pd.concat(tables).to_csv(path, index=False, lineterminator="\n")
    shapes = folder / "boundaries.geojson"
    shapes.write_text(geography.boundaries(), encoding="utf-8", newline="\n")
    return sorted([*parts, shapes])
