"""Every method but the microsimulation, with backtests: US counties, then invented localities.

Usage: python -m benchmarks.backtests [LOCALITIES]
"""

import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measure import SHARED, show, timed_build

METHODS = ["hamilton_perry", "ratio_correlation", "cohort_component", "ensemble"]

# Hashes stand in for random numbers, so that the data is the same on every run.
LOCALITIES = """
    create macro noise(seed) as hash(seed) % 2001 / 1000 - 1;
    create macro people(id, year) as round(
        exp(10 + 1.5 * noise([id, 1]) + 1.5 * noise([id, 2]))
        * exp((0.004 + 0.012 * noise([id, 3])) * (year - 2000))
        * (1 + 0.06 * sin(year / 5 + 3 * noise([id, 4])))
    );
    create table localities as
    select range as id, 'L' || id as area_id, 'R' || id // 600 as region_id from range({count});
    create table censuses as select range as year, year || '-04-01' as date
    from range(1970, 2021, 10);
    create table estimates as select range as year, year || '-07-01' as date
    from range(2000, 2025);
"""

# The tables of us_counties, in the same detail.
TABLES = {
    "areas": """
        select area_id, area_id as name, 'locality' as level, region_id as parent_id from localities
        union select region_id, region_id, 'region', null from localities
    """,
    "population_totals": """
        select area_id, date, 'census' as basis, people(id, year) as population
        from localities, censuses
        union all select area_id, date, 'estimate', people(id, year) from localities, estimates
    """,
    "population_by_age": """
        with weights as (
            select *, if(range = 85, '85+', range || '-' || (range + 4)) as age,
                (1 - pow(range / 95, 3)) * (1 + 0.2 * noise([id, year - range])) as weight
            from localities, censuses, range(0, 86, 5), (values ('female'), ('male')) as sexes (sex)
            where year >= 2000
        )
        select area_id, date, 'census' as basis, sex, age,
            round(people(id, year) * weight / sum(weight) over (partition by id, year))
                as population
        from weights
    """,
    "components": """
        select area_id, year, round(0.012 * people(id, year)) as births,
            round(0.009 * people(id, year)) as deaths,
            people(id, year) - people(id, year - 1) - births + deaths as net_migration
        from localities, estimates where year > 2000
    """,
    "group_quarters": """
        select area_id, date, round(0.02 * people(id, year)) as population
        from localities, (from censuses where year >= 2000 union from estimates where year >= 2020)
    """,
    "adjacency": """
        select one.area_id, other.area_id as neighbor_id
        from localities as one
        cross join (values (-25), (-24), (-1), (1), (24), (25)) as steps (step)
        join localities as other on other.id = one.id + step
    """,
}


def invent(folder: Path, localities: int) -> Path:
    """Write a dataset of invented localities, 600 to a region."""
    with duckdb.connect() as connection:
        connection.execute(LOCALITIES.format(count=localities))
        for name, query in TABLES.items():
            connection.sql(query).write_csv(str(folder / f"{name}.csv"))
    return folder


def main(localities: int = 30_000) -> None:
    counties = timed_build(SHARED / "us_counties", methods=METHODS)
    show("us_counties", counties.seconds, 180, "s")
    show("us_counties", counties.peak_gb, 4, "GB")
    with tempfile.TemporaryDirectory() as folder:
        invented = timed_build(invent(Path(folder), localities), methods=METHODS)
    name = f"{localities:,} localities, {invented.seconds:.0f} s and {invented.peak_gb:.1f} GB"
    show(name, invented.seconds / counties.seconds, 12, "times the time")
    show(name, invented.peak_gb / counties.peak_gb, 12, "times the memory")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
