"""People who do not age in place: group quarters, and students who live off campus."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from cohortcast.example.cells import AGES, SHAPE, Cells
from cohortcast.example.geography import AREA_IDS, LOCALITIES, SUBURBAN, URBAN
from cohortcast.example.schedules import at_year, bump

OFF_CAMPUS = "off_campus"


@dataclass(frozen=True)
class Campus:
    """A college, with its students by year."""

    area_id: str
    name: str
    students: dict[int, float]
    share_in_dormitories: float

    def enrolled(self, year: int) -> tuple[int, int]:
        """All students, and those of them in group quarters."""
        students = round(at_year(self.students, year))
        return students, round(students * self.share_in_dormitories)


CAMPUSES = (
    Campus("99013", "Gable College", {1990: 1300, 2020: 1600, 2024: 1560}, 0.95),
    Campus("99035", "Rushlight Institute", {1990: 900, 2020: 1150, 2024: 1200}, 0.9),
    Campus("99520", "Thimble University", {1990: 6500, 2020: 9000, 2024: 9300}, 0.3),
)
PRISON_ID = "99005"
PRISONERS = {1994: 0.0, 1996: 1500.0, 2010: 1900.0, 2020: 1800.0, 2024: 1650.0}

_STUDENTS = np.outer([0.53, 0.47], (AGES >= 18) & (AGES < 25))
PROFILES = {
    "college": _STUDENTS * bump(19, 1.6),
    "correctional": np.outer([0, 1], bump(33, 13) * (AGES >= 18)),
    "nursing": np.outer([0.7, 0.3], bump(85, 7) * (AGES >= 65)),
    OFF_CAMPUS: _STUDENTS * bump(21.5, 1.8),
}


def draw(year: int, households: Cells, random: np.random.RandomState) -> dict[str, Cells]:
    """The special populations of a year, by kind."""
    groups: list[tuple[str, str, int, tuple[float, ...]]] = [
        ("correctional", PRISON_ID, round(at_year(PRISONERS, year)), URBAN)
    ]
    for campus in CAMPUSES:
        students, housed = campus.enrolled(year)
        groups.append(("college", campus.area_id, housed, SUBURBAN))
        groups.append((OFF_CAMPUS, campus.area_id, students - housed, SUBURBAN))
    for locality, residents in zip(LOCALITIES, households, strict=True):
        if locality.household_population > 4000:
            beds = round(0.06 * residents[..., 75:].sum())
            groups.append(("nursing", locality.area_id, beds, locality.races))

    people = {kind: np.zeros(SHAPE, dtype=np.int64) for kind in PROFILES}
    for kind, area_id, size, races in groups:
        weights = np.multiply.outer(races, PROFILES[kind]).ravel()
        drawn = random.choice(weights.size, size, p=weights / weights.sum())
        counts = np.bincount(drawn, minlength=weights.size)
        people[kind][AREA_IDS.index(area_id)] += counts.reshape(SHAPE[1:])
    return people


def tables() -> dict[str, pd.DataFrame]:
    """Enrollment, and the treatment of two campuses; the third is left to be found."""
    enrollment = [
        (campus.area_id, year, campus.name, *campus.enrolled(year))
        for campus in CAMPUSES
        for year in (1990, 1999, 2009, *range(2015, 2024))
    ]
    return {
        "enrollment": pd.DataFrame(
            enrollment,
            columns=["area_id", "year", "campus", "students", "students_in_group_quarters"],
        ),
        "college_areas": pd.DataFrame(
            [("99013", "group_quarters"), ("99520", "smooth")], columns=["area_id", "treatment"]
        ),
    }
