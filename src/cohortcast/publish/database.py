"""release.duckdb: the public marts, copied into a file that has never held anything else."""

from pathlib import Path

from cohortcast.edition import Edition
from cohortcast.publish.imprint import Imprint
from cohortcast.warehouse import marts, quoted, sql_text

# Unrounded figures would be most of the file, so these columns keep so many decimals.
_DECIMALS = {
    "forecast_by_age": {"population": 2},
    "forecast_by_race": {"population": 2},
    "projection_by_age_sex": {"population": 2},
    "place_by_age_sex": {"population": 2},
    "forecast_migration": {"net_migration": 2},
    "forecast_labor_force": {"labor_force": 2},
    "age_intervals": dict.fromkeys(("population", "lower_bound", "upper_bound"), 2),
    "life_tables": {"mx": 7, "qx": 7, "lx": 1, "person_years": 1, "ex": 3},
}
# Small blocks suit many small tables. With them, the formats before DuckDB 2.0 compress badly.
_OPTIONS = "block_size 65536"


def write_database(edition: Edition, imprint: Imprint, path: Path) -> None:
    with edition.connection.cursor() as connection:
        connection.execute(f"attach {sql_text(path)} as release ({_OPTIONS})")
        for mart in marts(connection):
            rounded = ", ".join(
                f"round({c}, {n}) as {c}" for c, n in _DECIMALS.get(mart, {}).items()
            )
            columns = f"* replace ({rounded})" if rounded else "*"
            if mart == "build_info":
                columns = f"*, date '{imprint.published_on}' as published_on"
            name = quoted(mart)
            connection.execute(f"create table release.{name} as select {columns} from {name}")
        connection.execute("detach release")
