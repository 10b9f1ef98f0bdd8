"""The input tables and their columns."""

from dataclasses import dataclass

from cohortcast.readers.numbers import COUNTS, FRACTIONS


@dataclass(frozen=True)
class Table:
    """The columns that a file must have, and those that it may have."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    # Whether its rows steer the projections, so that nothing in it may be passed over.
    steers: bool = False

    @property
    def columns(self) -> tuple[str, ...]:
        return self.required + self.optional

    @property
    def values(self) -> tuple[str, ...]:
        """The columns of figures, as against those that say what a figure is of."""
        return tuple(
            c for c in self.columns if c in COUNTS | FRACTIONS and c not in ("year", "years")
        )


def _table(required: str, optional: str = "", steers: bool = False) -> Table:
    return Table(tuple(required.split()), tuple(optional.split()), steers)


TABLES: dict[str, Table] = {
    "areas": _table("area_id name level parent_id", "layer"),
    "area_changes": _table("old_area_id new_area_id", "share date"),
    "population_totals": _table("area_id date basis population"),
    "population_by_age": _table("area_id date basis sex age population", "race"),
    "components": _table("area_id year births deaths net_migration", "international_migration"),
    "births": _table("area_id year births", "mother_age exposure"),
    "deaths": _table("area_id year deaths", "sex age exposure"),
    "group_quarters": _table("area_id date population", "type sex age race"),
    "households": _table("area_id date households", "age housing_units"),
    "college_areas": _table("area_id treatment"),
    "enrollment": _table("area_id year campus students students_in_group_quarters"),
    "school_enrollment": _table(
        "area_id year grade students", "district district_id school school_id"
    ),
    "district_changes": _table("old_district new_district", "year"),
    "area_groups": _table("group_id name area_id", "kind share"),
    "indicators": _table("area_id year indicator value"),
    "estimate_candidates": _table("model indicator", "years"),
    "estimate_equation": _table("indicator coefficient", "years"),
    "controls": _table("area_id year population", "scenario note", steers=True),
    "adjacency": _table("area_id neighbor_id"),
    "reference_mortality": _table("source year sex age qx"),
    "race_controls": _table("area_id date race population", "sex age"),
    "race_bridge": _table("race bridged_race share"),
    "puma_shares": _table("puma area_id share", "vintage"),
    "birth_records": _table("area_id date", "mother_age mother_race father_race sex race"),
    "death_records": _table("area_id date", "age sex race"),
    "overrides": _table("scenario area_id year measure value", "age note", steers=True),
    "planned_changes": _table(
        "area_id year kind value",
        "last_year scenario note age household_size within_locality public",
        steers=True,
    ),
    "fixed_estimates": _table("area_id year population", "note", steers=True),
    "labor_force": _table("area_id year labor_force"),
    "participation_rates": _table("year sex age rate", "area_id"),
    "reviewed_flags": _table("area_id flag note"),
    "capacity": _table("area_id housing_units", "year scenario note", steers=True),
}
