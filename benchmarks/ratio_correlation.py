"""What the method adds to a build of Virginia, and its errors at the last census."""

import duckdb

from benchmarks.measure import SHARED, show, timed_build

ERRORS = """
    pivot (select model, test, total_population_mape from estimate_accuracy)
    on test in ('in_sample', 'leave_one_out', 'next_census')
    using round(any_value(total_population_mape), 2)
    order by model
"""


def main() -> None:
    without = timed_build(SHARED / "virginia", methods=["hamilton_perry"])
    built = timed_build(SHARED / "virginia", methods=["hamilton_perry", "ratio_correlation"])
    show("added to virginia", built.seconds - without.seconds, 10, "s")
    print(f"added CPU time: {built.cpu_seconds - without.cpu_seconds:.2f} s")
    print("MAPE of total population in 2020 (the Census Bureau's estimates: 2.25%)")
    with duckdb.connect(built.path, read_only=True) as connection:
        connection.sql(ERRORS).show()


if __name__ == "__main__":
    main()
