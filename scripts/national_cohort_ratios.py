"""Write seeds/national_cohort_ratios.csv from the Census Bureau's ages of US counties.

python scripts/national_cohort_ratios.py ../shared/data
"""

import sys
from pathlib import Path

import duckdb

RATIOS = r"""
    with counts as (
        select area_id, year(date::date) as census_year, sex,
            least(regexp_extract(age, '\d+')::integer // 5 * 5, 85) as age_start,
            sum(population::double) as people
        from read_csv(?, all_varchar = true, union_by_name = true)
        where basis = 'census'
        group by all
    ),
    origins as (
        select area_id, census_year + 10 as census_year, sex,
            least(age_start + 10, 85) as age_start, sum(people) as origin
        from counts group by all
    )
    select census_year, sex, age_start, round(sum(people) / sum(origin), 4) as ratio
    from counts inner join origins using (area_id, census_year, sex, age_start)
    group by all order by all
"""


def main(data: Path) -> None:
    names = [
        "us_counties/population_by_age.csv",
        "us_counties_more/population_by_age_1980_1990.csv.gz",
    ]
    ratios = duckdb.execute(RATIOS, [[str(data / name) for name in names]]).df()
    ratios.to_csv(Path(__file__).parents[1] / "seeds" / "national_cohort_ratios.csv", index=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
