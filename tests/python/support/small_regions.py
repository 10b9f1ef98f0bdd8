"""Small invented regions for the tests of the starting population and of migration."""

from collections import defaultdict

from harness import replay, write_dataset

GROUPS = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]
PREPARED = [
    *("base__findings", "microsimulation__migration_findings", "microsimulation__migration_by_age"),
    *(
        "microsimulation__years",
        "microsimulation__race_bridge",
        "microsimulation__donors",
        "microsimulation__partners",
    ),
]


class Regions:
    """A dataset in the making. A locality's region is the part of its id before the hyphen."""

    def __init__(self):
        self.tables = defaultdict(list)

    def add(self, table, **row):
        self.tables[table].append(row)

    def locality(self, area_id, cells=None, censuses=(2020,), migration=None, race=None):
        """By default 1,000 people in each age group and sex, and no migration in 2021-2023."""
        region_id = area_id.split("-")[0]
        if all(row["area_id"] != region_id for row in self.tables["areas"]):
            self.add("areas", area_id=region_id, name=region_id, level="region", parent_id=None)
        self.add("areas", area_id=area_id, name=area_id, level="locality", parent_id=region_id)
        for year in censuses:
            self.census(area_id, year, cells, race)
        if migration is None:
            migration = dict.fromkeys([2021, 2022, 2023], 0)
        for year, net in migration.items():
            events = {"births": 400, "deaths": 400, "net_migration": net}
            self.add("components", area_id=area_id, year=year, **events)

    def census(self, area_id, year, cells=None, race=None):
        even = {(sex, age): 1000 for sex in ("female", "male") for age in GROUPS}
        for (sex, age), population in (even | (cells or {})).items():
            cell = {"sex": sex, "age": age, "race": race, "population": population}
            self.add("population_by_age", area_id=area_id, date=year, basis="census", **cell)

    def total(self, area_id, date, population, basis="estimate"):
        self.add(
            "population_totals", area_id=area_id, date=date, basis=basis, population=population
        )

    def write(self, folder):
        return write_dataset(folder, **self.tables)


def prepare(folder, upto=PREPARED, **options):
    return replay(folder, methods=["microsimulation"], upto=upto, **options)


def messages(warehouse, area_id):
    sql = """select message
        from (from base.findings union all from microsimulation.migration_findings)
        where area_id = ? and message is not null"""
    return " ".join(message for (message,) in warehouse.rows(sql, area_id))
