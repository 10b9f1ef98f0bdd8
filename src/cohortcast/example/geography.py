"""The invented state: its localities, what sets each apart, and its towns."""

import json
import math
from dataclasses import dataclass

import pandas as pd

REGION_ID = "99"
RACES = ("white", "black", "aian", "asian", "nhpi", "multiracial", "hispanic")

RURAL = (0.915, 0.05, 0.008, 0.004, 0.0, 0.008, 0.015)
SUBURBAN = (0.80, 0.10, 0.003, 0.04, 0.002, 0.015, 0.04)
URBAN = (0.58, 0.30, 0.004, 0.03, 0.004, 0.017, 0.065)
TRIBAL = (0.55, 0.01, 0.39, 0.002, 0.0, 0.028, 0.02)


@dataclass(frozen=True)
class Locality:
    """A locality in 1988. Migration is net, as a yearly rate at the ages named."""

    area_id: str
    name: str
    household_population: int
    puma: int
    races: tuple[float, ...] = RURAL
    youth_migration: float = -0.025
    family_migration: float = 0.008
    retiree_migration: float = 0.0
    relative_fertility: float = 1.05
    years_later_childbearing: float = -0.5
    poverty_rate: float = 14.0


# The columns are the fields above, in order.
LOCALITIES = (
    Locality("99001", "Alder County", 31000, 100, SUBURBAN, -0.01, 0.047, 0.004, 1.0, 1, 6),
    Locality("99003", "Blackseam County", 21000, 300, RURAL, -0.05, -0.012, -0.004, 1.0, -1, 27),
    Locality("99005", "Cinder County", 9000, 300, poverty_rate=21),
    Locality("99007", "Driftwood County", 15000, 200, RURAL, -0.025, 0.012, 0.05, 0.95, 0, 10),
    Locality("99009", "Echo County", 150, 300, youth_migration=-0.03, family_migration=0.012),
    Locality("99011", "Fallow County", 17000, 200, family_migration=0.015, poverty_rate=12),
    Locality("99013", "Gable County", 11000, 300, youth_migration=-0.015, poverty_rate=13),
    Locality("99015", "Harrow County", 4500, 300, RURAL, -0.045, -0.006, 0, 1.95, 0, 17),
    Locality("99017", "Ivy County", 14000, 100, SUBURBAN, -0.04, 0.032, -0.01, 0.95, 6.5, 4),
    Locality("99019", "Juniper County", 2300, 300, youth_migration=-0.04, poverty_rate=18),
    Locality("99021", "Kestrel County", 6000, 300, TRIBAL, -0.025, 0.002, 0, 1.15, -1, 24),
    Locality("99023", "Larkspur County", 24000, 100, SUBURBAN, -0.01, 0.022, 0, 1.0, 0.5, 8),
    Locality("99025", "Millrace County", 19000, 200, SUBURBAN, -0.025, 0.002, poverty_rate=16),
    Locality("99027", "Nettle County", 8000, 200, poverty_rate=15),
    Locality("99029", "Osprey Island", 1300, 200, RURAL, -0.045, 0.012, 0.022, 0.95, 1, 9),
    Locality("99031", "Pippin County", 13000, 300, SUBURBAN, -0.015, 0.014, 0, 1.12, -0.5, 15),
    Locality("99033", "Quarry County", 10000, 300, family_migration=0.002, poverty_rate=19),
    Locality("99035", "Rushlight County", 16000, 200, RURAL, -0.02, 0.018, 0.008, poverty_rate=11),
    Locality("99510", "Sable city", 68000, 100, URBAN, 0.04, -0.012, -0.006, 0.92, 0, 20),
    Locality("99520", "Thimble city", 19000, 200, SUBURBAN, 0.02, 0.016, 0, 0.5, 6, 16),
    Locality("99530", "Umber city", 4200, 200, SUBURBAN, -0.015, 0.004, poverty_rate=18),
)
AREA_IDS = tuple(locality.area_id for locality in LOCALITIES)

# Umber city gives up its charter and joins Fallow County.
MERGED_ID, SUCCESSOR_ID, MERGER_YEAR = "99530", "99011", 2013
CURRENT_LOCALITIES = tuple(each for each in LOCALITIES if each.area_id != MERGED_ID)
ISLAND_ID = "99029"

# Id, name, locality, and share of the locality's people in 1990 and in 2020.
TOWNS = (
    ("9910000", "Alder Springs town", "99001", 0.24, 0.29),
    ("9920000", "Tipple town", "99003", 0.16, 0.14),
    ("9930000", "Port Driftwood town", "99007", 0.33, 0.31),
    ("9940000", "Larkspur Mills town", "99023", 0.11, 0.12),
)
# Id, name, share of the city's people in 1990 and in 2020, and how much older than the city it is.
TRACTS_LOCALITY = "99510"
TRACTS = (
    ("99510000100", "Tract 1 (Old Town)", 0.2, 0.24, -0.3),
    ("99510000200", "Tract 2 (Millside)", 0.42, 0.28, 0.0),
    ("99510000300", "Tract 3 (The Heights)", 0.3, 0.26, 0.6),
    ("99510000400", "Tract 4 (Eastfield)", 0.08, 0.22, -0.4),
)


def on_todays_boundaries(table: pd.DataFrame, since: int = 0) -> pd.DataFrame:
    """Give the merged city's rows its successor's id, from the year `since` on."""
    merged = (table["area_id"] == MERGED_ID) & (table["year"] >= since)
    return table.assign(area_id=table["area_id"].mask(merged, SUCCESSOR_ID))


def _mainland() -> list[Locality]:
    """In rows of four, from the north-west."""
    mainland = [each for each in CURRENT_LOCALITIES if each.area_id != ISLAND_ID]
    return sorted(mainland, key=lambda locality: locality.puma)


def boundaries() -> str:
    """GeoJSON of a bent grid, in the middle of the Atlantic."""

    def feature(area_id: str, corners: list[tuple[float, float]]) -> str:
        ring = [
            [
                round(-40 + 0.6 * x + 0.1 * math.sin(2.1 * y + 1.3 * x), 3),
                round(36 - 0.4 * y + 0.07 * math.cos(1.7 * x + 2.9 * y), 3),
            ]
            for x, y in [*corners, corners[0]]
        ]
        geometry = {"type": "Polygon", "coordinates": [ring]}
        return json.dumps(
            {"type": "Feature", "properties": {"GEOID": area_id}, "geometry": geometry}
        )

    def square(x: float, y: float, side: float) -> list[tuple[float, float]]:
        steps = [(0, 0), (0, 0.5), (0, 1), (0.5, 1), (1, 1), (1, 0.5), (1, 0), (0.5, 0)]
        return [(x + side * east, y + side * south) for east, south in steps]

    features = [
        feature(each.area_id, square(i % 4, i // 4, 1)) for i, each in enumerate(_mainland())
    ]
    features.append(feature(ISLAND_ID, square(4.4, 2.2, 0.5)))
    corners = {each.area_id: (i % 4, i // 4) for i, each in enumerate(_mainland())}
    for town_id, _, parent_id, *_ in TOWNS:
        x, y = corners[parent_id]
        features.append(feature(town_id, square(x + 0.3, y + 0.35, 0.3)))
    x, y = corners[TRACTS_LOCALITY]
    for i, (tract_id, *_) in enumerate(TRACTS):
        quarter = square(x + i % 2 / 2, y + i // 2 / 2, 0.5)[::2]
        features.append(feature(tract_id, quarter))
    return '{"type": "FeatureCollection", "features": [\n' + ",\n".join(features) + "\n]}\n"


def tables() -> dict[str, pd.DataFrame]:
    """The areas, the merger, and who borders whom on a map four localities wide."""
    areas = [(REGION_ID, "Example State (invented)", "region", "", "")]
    areas += [(each.area_id, each.name, "locality", REGION_ID, "") for each in CURRENT_LOCALITIES]
    areas += [(town_id, name, "place", parent_id, "") for town_id, name, parent_id, _, _ in TOWNS]
    areas += [(tract_id, name, "place", TRACTS_LOCALITY, "tract") for tract_id, name, *_ in TRACTS]
    mainland = _mainland()
    neighbors = [
        (first.area_id, second.area_id)
        for i, first in enumerate(mainland)
        for j, second in enumerate(mainland)
        if abs(i // 4 - j // 4) + abs(i % 4 - j % 4) == 1
    ]
    return {
        "areas": pd.DataFrame(areas, columns=["area_id", "name", "level", "parent_id", "layer"]),
        "area_changes": pd.DataFrame(
            [(MERGED_ID, SUCCESSOR_ID, f"{MERGER_YEAR}-07-01")],
            columns=["old_area_id", "new_area_id", "date"],
        ),
        "adjacency": pd.DataFrame(sorted(neighbors), columns=["area_id", "neighbor_id"]),
    }
