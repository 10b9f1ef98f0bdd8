"""What the method adds to a build of Virginia, and its errors at the last census."""

import duckdb

from benchmarks.measure import SHARED, show, timed_build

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


def main() -> None:
    without = timed_build(SHARED / "virginia", methods=["hamilton_perry"])
    built = timed_build(SHARED / "virginia", methods=["hamilton_perry", "ratio_correlation"])
    show("added to virginia", built.seconds - without.seconds, 10, "s")
    print(f"added CPU time: {built.cpu_seconds - without.cpu_seconds:.2f} s")
    with duckdb.connect(built.path, read_only=True) as connection:
        estimates = str(SHARED / "census" / "co-est2020-alldata.csv")
        [(bureau,)] = connection.execute(BUREAU_ERROR, [estimates]).fetchall()
        print(f"MAPE of total population in 2020 (the Census Bureau's estimates: {bureau:.2f}%)")
        connection.sql(ERRORS).show()


if __name__ == "__main__":
    main()
