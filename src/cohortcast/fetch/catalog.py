"""Where the Census Bureau keeps the files that the methods need."""

from collections.abc import Sequence
from dataclasses import dataclass

from cohortcast.fetch.states import State

CENSUS_BUREAU = "https://www2.census.gov"
_ESTIMATES = "/programs-surveys/popest/datasets"


@dataclass(frozen=True)
class Source:
    path: str
    is_required: bool = True
    # What the header of the real file starts with.
    first_column: str = "SUMLEV"

    @property
    def name(self) -> str:
        return self.path.rsplit("/", 1)[1]


def sources(states: Sequence[State]) -> list[Source]:
    national = [
        Source(f"{_ESTIMATES}/2020-2024/counties/totals/co-est2024-alldata.csv"),
        Source(f"{_ESTIMATES}/2010-2020/counties/totals/co-est2020-alldata.csv"),
        Source(f"{_ESTIMATES}/2000-2009/counties/totals/co-est2009-alldata.csv"),
        Source(f"{_ESTIMATES}/2000-2010/intercensal/county/co-est00int-agesex-5yr.csv"),
        Source(f"{_ESTIMATES}/2000-2010/intercensal/county/co-est00int-tot.csv", False),
        Source(f"{_ESTIMATES}/2000-2010/intercensal/housing/hu-est00int-tot.csv", False),
        Source(f"{_ESTIMATES}/2020-2025/counties/totals/co-est2025-alldata.csv", False),
        Source(
            "/geo/docs/reference/county_adjacency/county_adjacency2023.txt", False, "County Name"
        ),
    ]
    return national + [
        Source(f"{_ESTIMATES}/2020-2024/counties/asrh/cc-est2024-syasex-{state.fips}.csv")
        for state in states
    ]
