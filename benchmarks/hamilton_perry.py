"""Whole builds of Virginia and of every county, with this method alone."""

from statistics import median

from benchmarks.measure import SHARED, show, timed_build


def main() -> None:
    times = [timed_build(SHARED / "virginia", methods=["hamilton_perry"]).seconds for _ in range(5)]
    show(f"virginia, median of 5 from {min(times):.1f} to {max(times):.1f}", median(times), 20, "s")
    counties = timed_build(SHARED / "us_counties", methods=["hamilton_perry"])
    show("us_counties", counties.seconds, 45, "s")
    show("us_counties", counties.peak_gb, 2, "GB")


if __name__ == "__main__":
    main()
