"""The cohort-component method alone, on all US counties: python -m benchmarks.cohort_component"""

from benchmarks.measure import SHARED, show, timed_build


def main() -> None:
    counties = timed_build(SHARED / "us_counties", methods=["cohort_component"])
    show("us_counties", counties.seconds, 60, "s")
    show("us_counties", counties.peak_gb, 2, "GB")


if __name__ == "__main__":
    main()
