"""The method's errors at Virginia's last census, from what was known before it."""

import shutil
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measure import SHARED, timed_build

ERRORS = """
    pivot (select model, test, total_population_mape from estimate_accuracy)
    on test in ('in_sample', 'leave_one_out', 'next_census')
    using round(any_value(total_population_mape), 2)
    order by model
"""
# The Bureau's last estimates before the census, interpolated to census day.
BUREAU_ERROR = """
    select 100 * avg(abs((0.25 * popestimate2019 + 0.75 * popestimate2020) / population - 1))
    from read_csv(?, encoding = 'latin-1')
    inner join inputs.input_totals on state || county = area_id
    where date = '2020-04-01'
"""


def virginia_as_known(folder: Path) -> Path:
    """The dataset with 2020's housing as estimated before that census, in place of its count."""
    shutil.copytree(SHARED / "virginia", folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    duckdb.execute(
        """
        select given.* replace (coalesce(known.value, given.value) as value)
        from read_csv($given, all_varchar = true) as given
        left join read_csv($known, all_varchar = true) as known
            on (given.area_id, given.year, given.indicator, '2020', 'housing_v2020')
            = (known.area_id, known.year, 'housing', known.year, known.indicator)
        """,
        {
            "given": str(SHARED / "virginia" / "indicators.csv"),
            "known": str(SHARED / "estimates" / "county_housing_postcensal.csv"),
        },
    ).df().to_csv(folder / "indicators.csv", index=False)
    return folder


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        built = timed_build(virginia_as_known(Path(folder)), methods=["ratio_correlation"])
    with duckdb.connect(built.path, read_only=True) as connection:
        estimates = str(SHARED / "census" / "co-est2020-alldata.csv")
        [(bureau,)] = connection.execute(BUREAU_ERROR, [estimates]).fetchall()
        print(f"MAPE of total population in 2020 (the Census Bureau's estimates: {bureau:.2f}%)")
        connection.sql(ERRORS).show()


if __name__ == "__main__":
    main()
