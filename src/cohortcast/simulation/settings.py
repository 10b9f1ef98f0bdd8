"""The simulation's settings. The dbt project declares their defaults and checks their types."""

from dataclasses import dataclass, fields
from typing import Self

from duckdb import DuckDBPyRelation

from cohortcast.errors import CohortcastError
from cohortcast.simulation.locality import SHARE_OF_BOYS
from cohortcast.simulation.tables import where


@dataclass(frozen=True)
class Settings:
    """Each field is the setting of the same name."""

    runs: int
    seed: int
    simulation_threads: int | None
    scheduler: str | None
    scheduler_timeout: float
    register_area: str | None
    register_year: int | None
    register_run: int
    register_scenario: str
    male_birth_share: float = SHARE_OF_BOYS

    @classmethod
    def from_table(cls, settings: DuckDBPyRelation) -> Self:
        """Read the one row of a table that has a column for each setting."""
        [row] = settings.select(*(field.name for field in fields(cls))).fetchall()
        return cls(*row)

    def check_register(self, steps: DuckDBPyRelation) -> None:
        """Refuse a request for a register that will not be simulated."""
        if self.register_area is None:
            if self.register_year is not None:
                raise CohortcastError(
                    "register_year is set, so register_area must name a locality."
                )
            return
        years = where(steps, "area_id", self.register_area).aggregate("min(year), max(year)")
        [(first, last)] = years.fetchall()
        if first is None:
            name, expected = "register_area", "the id of a simulated locality, in quotes"
        elif self.register_year not in range(first, last + 1):
            name, expected = "register_year", f"a year from {first} to {last}"
        elif self.register_run > self.runs:
            name, expected = "register_run", f"a run from 1 to {self.runs}"
        else:
            return
        raise CohortcastError(f"{name} is {getattr(self, name) or 'unset'}; expected {expected}.")
