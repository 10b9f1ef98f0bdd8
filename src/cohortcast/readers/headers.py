"""Match a header to an input table's columns, in any case and under their usual other names."""

import re
from collections.abc import Sequence

from cohortcast.readers.findings import UnreadableFileError
from cohortcast.readers.tables import Table

FIPS_NAMES = ("fips", "fips_code", "county_fips", "geoid", "geo_id", "geoid10", "geoid20")
_OTHER_NAMES = {
    "area_id": " ".join(FIPS_NAMES)
    + " area_code county_code county_geoid locality_id id code area",
    "name": "group_name area_name county_name locality_name geography",
    "level": "area_level area_type",
    "parent_id": "parent parent_area_id parent_fips parent_geoid parent_code",
    "old_area_id": "old_id old_fips old_geoid old",
    "new_area_id": "new_id new_fips new_geoid new",
    "neighbor_id": "neighbour_id neighbor_fips neighbor_geoid neighbor neighbour",
    "date": "reference_date year",
    "year": "years yr period fiscal_year fy school_year calendar_year",
    "population": "pop total_population persons people count total",
    "sex": "gender",
    "age": "age_group ages age_band agegrp age_grp age_code age_group_code age_category"
    " householder_age age_of_householder",
    "mother_age": "mothers_age mother_s_age age_of_mother maternal_age age_group age",
    "race": "race_ethnicity",
    "births": "live_births birth_count",
    "deaths": "death_count",
    "net_migration": "netmig net_mig migration",
    "international_migration": "internationalmig net_international_migration international",
    "exposure": "person_years female_population population",
    "households": "occupied_housing_units occupied_units occupied householders",
    "housing_units": "housing dwellings homes units",
    "type": "gq_type",
    "students": "enrollment pupils student_count",
    "district": "district_name school_district lea_name lea school_division division",
    "district_id": "district_code district_number district_no lea_id lea_code division_number",
    "note": "notes comment comments",
    "grade": "grade_level",
    "group_id": "group group_code",
    "coefficient": "coef",
    "qx": "q_x",
}
# Columns that no table has, but that help to tell which area a row is of.
AREA_CLUES = {
    "area_name": "name area_name county county_name ctyname locality locality_name town town_name"
    " municipality municipio parish borough city place geography geographic_area county_city"
    " jurisdiction location region",
    "area_state": "state state_name stname state_fips state_code statefp",
}
_CODE_HEADING = re.compile(r"(?!state)(\w+_)?(fips|geoid)(_?(code|txt))?|countyfp")


def other_names(column: str) -> list[str]:
    return _OTHER_NAMES.get(column, "").split()


def match_columns(names: Sequence[str], table: Table) -> dict[str, int]:
    """Where each of the table's columns is. A column's own name holds over another name."""
    squeezed = [name.replace("_", "") for name in names]
    found: dict[str, int] = {}
    for column in table.columns:
        for name in (column, *other_names(column)):
            is_taken = name != column and name in table.columns
            if not is_taken and name.replace("_", "") in squeezed:
                found[column] = squeezed.index(name.replace("_", ""))
                break
    if "area_id" in table.columns and "name" not in table.columns:
        found |= _area_columns(names, found)
    return found


def _area_columns(names: Sequence[str], found: dict[str, int]) -> dict[str, int]:
    """The columns that say which area a row is of. Without an id, a name stands in."""
    free = {name: i for i, name in reversed(list(enumerate(names))) if i not in found.values()}
    clues = {}
    for clue, spellings in AREA_CLUES.items():
        if name := next((name for name in spellings.split() if name in free), None):
            clues[clue] = free[name]
    if "area_id" not in found:
        if codes := [i for name, i in free.items() if _CODE_HEADING.fullmatch(name)]:
            clues["area_id"] = min(codes)
        elif clues:
            clues["area_id"] = clues.pop(next(iter(clues)))
    return clues


def refuse_repeats(names: Sequence[str], found: dict[str, int], row: int) -> None:
    for position in found.values():
        if names.count(names[position]) > 1:
            raise UnreadableFileError(f"has two columns {names[position]}; expected one", row)
