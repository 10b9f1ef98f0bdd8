"""Where the Census Bureau keeps the files that the methods need."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from cohortcast.fetch.states import State

CENSUS_BUREAU = "https://www2.census.gov"
_ESTIMATES = "/programs-surveys/popest/datasets"
_CENSUS_2020 = "/programs-surveys/decennial/2020/data"
_REDISTRICTING = f"{_CENSUS_2020}/01-Redistricting_File--PL_94-171"
# The vintage of which every kind of file is known to exist. Later ones are looked for.
_KNOWN_VINTAGE = 2024
# The census of 2030 will start a new series, under other addresses.
_LAST_VINTAGE = 2030
_CONNECTICUT = "09"
_NEW_ENGLAND = ("09", "23", "25", "33", "44", "50")


@dataclass(frozen=True)
class Source:
    path: str
    is_required: bool = True
    # The pattern that the header of the real file starts with.
    first_column: str = "SUMLEV"
    # Whether the address only follows the pattern of earlier ones.
    is_guess: bool = False

    @property
    def series(self) -> str:
        """The same for every state's file of one kind and vintage."""
        return re.sub(r"[-_]\d\d?\.csv$", "", self.path)

    @property
    def name(self) -> str:
        return self.path.rsplit("/", 1)[1]


@dataclass(frozen=True)
class Need:
    """One kind of data, and the files that have it, best first. One of them is enough."""

    gives: str
    sources: Sequence[Source]
    is_required: bool = False
    # The required file that one of these can stand in for.
    replaces: str | None = None


def sources(states: Sequence[State]) -> list[Source]:
    """Every file that is known to exist."""
    return [
        replace(source, is_required=need.is_required)
        for need in needs(states, _KNOWN_VINTAGE)
        for source in need.sources
        if not source.is_guess
    ]


def needs(states: Sequence[State], this_year: int, tracts: bool = False) -> list[Need]:
    """What a build requires comes first."""
    later = range(min(this_year + 1, _LAST_VINTAGE), _KNOWN_VINTAGE, -1)
    found = [*_national(later), *(need for state in states for need in _of_state(state, later))]
    found += [need for state in states if tracts for need in _small_areas(state)]
    return sorted(found, key=lambda need: not need.is_required)


def _national(later: range) -> Iterator[Need]:
    totals = "2020-{0}/counties/totals/co-est{0}-alldata.csv"
    for path in (
        totals.format(_KNOWN_VINTAGE),
        "2010-2020/counties/totals/co-est2020-alldata.csv",
        "2000-2009/counties/totals/co-est2009-alldata.csv",
    ):
        yield Need("totals and components", _estimates(path), is_required=True)
    intercensal = "2000-2010/intercensal"
    ages = _estimates(f"{intercensal}/county/co-est00int-agesex-5yr.csv")
    yield Need("ages of the 2000s", ages, is_required=True)
    ages_of_2010s = "county/asrh/cc-est2020int-agesex-all.csv"
    known = _estimates(totals.format(_KNOWN_VINTAGE))[0].path
    yield Need("newer totals", _vintages(later, totals), replaces=known)
    for gives, path in {
        "revised totals of the 2000s": f"{intercensal}/county/co-est00int-tot.csv",
        "housing of the 2000s": f"{intercensal}/housing/hu-est00int-tot.csv",
        "revised ages of the 2010s": f"2010-2020/intercensal/{ages_of_2010s}",
        "housing of the 2010s": "2010-2020/housing/HU-EST2020_ALL.csv",
    }.items():
        yield Need(gives, _estimates(path))
    revised = "/programs-surveys/popest/tables/2010-2020/intercensal/county/co-est2020int-pop.xlsx"
    yield Need("revised totals of the 2010s", [Source(revised)])
    adjacency = "/geo/docs/reference/county_adjacency/county_adjacency2023.txt"
    yield Need("neighbors", [Source(adjacency, first_column="County Name")])
    shapes = "/geo/tiger/GENZ{0}/shp/cb_{0}_us_county_20m.zip"
    yield Need("boundaries", _vintages([*later, _KNOWN_VINTAGE], shapes, under=""))


def _of_state(state: State, later: range) -> Iterator[Need]:
    def ages(kind: str) -> str:
        return f"2020-{{0}}/counties/asrh/cc-est{{0}}-{kind}-{state.fips}.csv"

    code = int(state.fips)
    known = _vintages([_KNOWN_VINTAGE], ages("syasex"))
    yield Need("single ages", known, is_required=True)
    yield Need(
        "newer ages", _vintages(later, ages("syasex"), ages("agesex")), replaces=known[0].path
    )
    recent = [*later, _KNOWN_VINTAGE, _KNOWN_VINTAGE - 1]
    yield Need("race", _vintages(recent, ages("alldata")))
    yield Need("towns", _vintages(recent, f"2020-{{0}}/cities/totals/sub-est{{0}}_{code}.csv"))
    earlier_towns = _estimates(
        f"2010-2020/cities/SUB-EST2020_{code}.csv",
        f"2010-2019/cities/totals/sub-est2019_{code}.csv",
    )
    yield Need("towns of the 2010s", earlier_towns)
    if state.fips == _CONNECTICUT:
        # Its older county files are of counties that are gone, so its towns give the history.
        yield Need(
            "towns of the 2000s", _estimates("2000-2010/intercensal/cities/sub-est00int.csv")
        )
    else:
        earlier_race = _estimates(
            f"2010-2020/counties/asrh/CC-EST2020-ALLDATA-{state.fips}.csv",
            f"2010-2019/counties/asrh/cc-est2019-alldata-{state.fips}.csv",
        )
        yield Need("race in the 2010s", earlier_race)
    count = (
        f"{_REDISTRICTING}/{state.name.replace(' ', '_')}/{state.postal_code.lower()}2020.pl.zip"
    )
    yield Need("the 2020 count, households and group quarters by type", [Source(count)])


def _small_areas(state: State) -> Iterator[Need]:
    named = f"{state.name.replace(' ', '_')}/{state.postal_code.lower()}"
    ages = f"{_CENSUS_2020}/demographic-and-housing-characteristics-file/{named}2020.dhc.zip"
    yield Need("the ages of tracts and towns", [Source(ages)])
    counts = [f"01-Redistricting_File--PL_94-171/{named}2010.pl.zip"]
    counts += [f"04-Summary_File_1/{named}2010.sf1.zip"]
    yield Need("tracts' counts of 2010", [Source(f"/census_2010/{path}") for path in counts])
    changes = f"/geo/docs/maps-data/data/rel2020/tract/tab20_tract20_tract10_st{state.fips}.txt"
    yield Need("tracts' changes since 2010", [Source(changes, first_column="(OID|GEOID)_TRACT_20")])
    shapes = f"/geo/tiger/GENZ2020/shp/cb_2020_{state.fips}_{{}}_500k.zip"
    yield Need("the shapes of tracts", [Source(shapes.format("tract"))])
    towns = "cousub" if state.fips in _NEW_ENGLAND else "place"
    yield Need("the shapes of towns", [Source(shapes.format(towns))])


def _estimates(*paths: str) -> list[Source]:
    return [Source(f"{_ESTIMATES}/{path}") for path in paths]


def _vintages(years: Sequence[int], *patterns: str, under: str = f"{_ESTIMATES}/") -> list[Source]:
    return [
        Source(under + pattern.format(year), is_guess=not _is_known(year, pattern))
        for year in years
        for pattern in patterns
    ]


def _is_known(year: int, pattern: str) -> bool:
    """Of vintage 2025, the counties' totals and ages have been seen."""
    return year == _KNOWN_VINTAGE or (year == 2025 and ("/co-est" in pattern or "sex" in pattern))
