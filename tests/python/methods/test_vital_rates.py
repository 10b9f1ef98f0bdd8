"""The vital rates, from counts to forecasts. Each region of one invented dataset is a case."""

import math

import numpy as np
import pytest

from harness import compiled, replay, write_dataset

pytestmark = pytest.mark.slow

METHODS = ["microsimulation"]
OUTPUTS = ["rates__findings", "microsimulation__rates"]
SEXES = ("female", "male")
TREND = -0.02
# A locality's people in each five-year group and sex, and its risk relative to the others'.
LOCALITIES = {"a": (20_000, 1.0), "b": (8_000, 1.3), "c": (3_000, 0.8), "tiny": (4, 1.0)}
REGIONS = ("full", "totals", "state", "pooled", "hidden", "pandemic", "bare", "stale")
OVERRIDES = """
    scenario,area_id,year,measure,value
    target,full,2030,tfr,2.1
    target,full,2040,tfr,1.5
    target,full-b,2030,tfr,2.5
    target,full,2040,life_expectancy,88
    target,totals,2020,life_expectancy,66
    high,full,2030,mortality_percentile,95
    high,full,2030,fertility_percentile,95
    high,totals,2030,fertility_percentile,95
    high,state-a,2030,life_expectancy,118
    baseline,pooled,2030,tfr,3.4
"""


def label(age):
    return "85+" if age == 85 else f"{age}-{age + 4}"


def death_rate(age, sex, year):
    # The decline slows in 2016, so that the windows disagree.
    trend = TREND * (year - 2019) + 0.005 * max(0, year - 2016)
    level = 0.15 if age == 85 else 0.0003 + 0.00003 * math.exp(0.09 * (age + 2.5))
    return level * (1.4 if sex == "male" else 1) * math.exp(trend)


def birth_rate(age, year):
    return 0.11 * math.exp(-(((age - 27) / 9) ** 2) - 0.002 * (year - 2012) ** 2)


def counts_by_age(area, size, risk, years):
    deaths = [
        {"area_id": area, "year": year, "sex": sex, "age": label(age)}
        | {"deaths": round(size * risk * death_rate(age, sex, year))}
        for year in years
        for sex in SEXES
        for age in range(0, 90, 5)
    ]
    births = [
        {"area_id": area, "year": year, "mother_age": label(age)}
        | {"births": round(size * risk * birth_rate(age, year))}
        for year in years
        for age in range(15, 50, 5)
    ]
    return deaths, births


def events_by_age(region, last_year):
    years = range(2010, last_year + 1)
    if region == "state":
        return counts_by_age(region, sum(size for size, _ in LOCALITIES.values()), 1, years)
    deaths, births = [], []
    for name, (size, risk) in LOCALITIES.items():
        if region == "pooled":
            more = counts_by_age(f"{region}-{name}", 5 * size, risk, [2017])
            more = [[row | {"year": "2015-2019"} for row in rows] for rows in more]
        elif region == "stale":
            more = counts_by_age(f"{region}-{name}", size, risk, range(2023, 2027))
        elif region in ("full", "hidden") and name != "c":
            more = counts_by_age(f"{region}-{name}", size, risk, years)
        else:
            continue
        deaths += more[0]
        births += more[1]
    for row in deaths:
        if region == "hidden" or row["deaths"] < 10:
            row["deaths"] = "suppressed"
        if region == "full" and row["year"] in (2020, 2021, 2022):
            row["deaths"] = 5000
    return deaths, births


def components(region, area, size, risk):
    for year in range(2015, 2022 if region == "pandemic" else 2024):
        deaths = sum(death_rate(age, sex, 2019) for age in range(0, 90, 5) for sex in SEXES)
        births = sum(birth_rate(age, 2019) for age in range(15, 50, 5))
        yield {
            "area_id": area,
            "year": year,
            "births": round(size * risk * births * (5 if size < 10 else 1)),
            "deaths": round(size * risk * deaths * (1.25 if 2020 <= year <= 2022 else 1)),
            "net_migration": 0,
        }


def dataset(folder, last_year=2021):
    tables = {name: [] for name in ("areas", "population_by_age", "components", "deaths", "births")}
    for region in REGIONS:
        tables["areas"].append({"area_id": region, "name": region, "level": "region"})
        for name, (size, risk) in LOCALITIES.items():
            area = f"{region}-{name}"
            tables["areas"].append(
                {"area_id": area, "name": area, "level": "locality", "parent_id": region}
            )
            tables["population_by_age"] += [
                {"area_id": area, "date": year, "basis": "census", "sex": sex, "age": label(age)}
                | {"population": size}
                for year in (2010, 2020)
                for sex in SEXES
                for age in range(0, 90, 5)
            ]
            if (region, name) != ("bare", "c"):
                tables["components"] += components(region, area, size, risk)
        deaths, births = events_by_age(region, last_year)
        tables["deaths"] += deaths
        tables["births"] += births
    reference = [
        {"source": "national", "year": year, "sex": sex, "age": age}
        | {"qx": 1 - math.exp(-0.01 * math.exp(-0.01 * (year - 2020)))}
        for year in (2020, 2060)
        for sex in SEXES
        for age in range(0, 101, 10)
    ]
    adjacency = "area_id,neighbor_id\nfull-a,full-b\nfull-b,full-c"
    return write_dataset(
        folder, **tables, reference_mortality=reference, adjacency=adjacency, overrides=OVERRIDES
    )


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    settings = {"horizon_year": 2045, "rate_covariates": ["income"]}
    return replay(dataset(tmp_path_factory.mktemp("rates")), METHODS, settings, OUTPUTS)


def rates(warehouse, area, year, column="female_death_rates", scenario="baseline"):
    sql = f"select {column} from microsimulation.rates where (area_id, year, scenario) = (?, ?, ?)"
    return np.array(warehouse.value(sql, area, year, scenario))


def tfr(warehouse, scenario, area, year):
    sql = "select distinct tfr from rates.fertility where (scenario, area_id, year) = (?, ?, ?)"
    return warehouse.value(sql, scenario, area, year)


def life_expectancy(warehouse, scenario, area, year):
    sql = """select avg(ex) from rates.life_tables
        where age_start = 0 and (scenario, area_id, year) = (?, ?, ?)"""
    return warehouse.value(sql, scenario, area, year)


def test_every_case_passes_the_data_tests(cases):
    assert cases.failed_tests == []
    assert cases.value("select count(distinct region_id) from microsimulation.rates") == len(
        REGIONS
    )


@pytest.mark.parametrize(
    ("damage", "test"),
    [
        (
            "delete from microsimulation.rates where area_id = 'full-a' and year = 2040",
            "complete_and_finite",
        ),
        (
            "insert into microsimulation.rates from microsimulation.rates limit 1",
            "complete_and_finite",
        ),
        (
            "update microsimulation.rates set birth_rates = birth_rates[2:] || ['nan'::double]",
            "complete_and_finite",
        ),
        ("update microsimulation.rates set male_death_rates = female_death_rates", "launch_events"),
    ],
)
def test_the_data_tests_can_fail(cases, damage, test):
    name = {
        "complete_and_finite": "rates_are_complete_and_finite",
        "launch_events": "rates_yield_the_launch_events",
    }[test]
    with cases.damaged(damage):
        assert cases.rows(compiled(name))


def test_a_new_year_leaves_rates_two_years_before_it_unchanged(tmp_path):
    sql = """select year, rate from rates.fitted_rates where region_id in ('full', 'state')
        order by year, measure, area_id, sex, age_start"""
    before, after = (
        replay(dataset(tmp_path / str(year), year), METHODS, upto=["rates__fitted_rates"]).frame(
            sql
        )
        for year in (2017, 2018)
    )
    gaps = (after.rate[: len(before)] / before.rate - 1).abs().groupby(before.year).max()
    assert gaps.index.tolist() == list(range(2010, 2018))
    assert gaps.loc[:2016].max() < 1e-9
    assert gaps[2017] > 1e-3


@pytest.mark.parametrize(("area", "year"), [("full-a", 2015), ("pooled-a", 2017), ("state", 2015)])
def test_fitted_rates_are_the_true_ones(cases, area, year):
    fitted = cases.value(
        """select rate from rates.fitted_rates
        where measure = 'deaths' and (area_id, year, sex, age_start) = (?, ?, 'male', 70)""",
        area,
        year,
    )
    assert fitted == pytest.approx(death_rate(70, "male", year), rel=0.02)


def test_single_ages_keep_each_groups_events(cases):
    gaps = cases.frame(
        """select weighted_avg(single.rate, exposures.population) / fitted.rate - 1 as gap
        from rates.fitted_schedules as single
        join rates.exposures using (area_id, year, sex, age)
        join rates.fitted_rates as fitted using (area_id, measure, year, sex)
        where age between age_start and coalesce(age_end, 100)
        group by area_id, measure, year, sex, age_start, fitted.rate"""
    ).gap
    assert len(gaps) > 500
    assert gaps.abs().max() < 1e-5


def test_the_oldest_ages_follow_a_logistic_curve(cases):
    oldest = rates(cases, "full-a", 2023)[85:]
    growth = np.diff(np.log(oldest[:-1]))
    assert (growth > 0.05).all()
    assert (np.diff(growth) < 0).all()
    assert oldest[-2] < oldest[-1] < 1


def test_excluded_years_enter_neither_fits_nor_the_launch_level(cases):
    assert cases.rows(
        "select measure, max(last_year) from rates.fits"
        " where region_id = 'full' group by 1 order by 1"
    ) == [("births", 2021), ("deaths", 2019)]
    assert life_expectancy(cases, "baseline", "pandemic", 2021) == pytest.approx(
        life_expectancy(cases, "baseline", "totals", 2023), abs=1
    )


def test_the_median_trend_fades_with_its_half_life(cases):
    change = np.log(rates(cases, "full-a", 2043)[72] / rates(cases, "full-a", 2023)[72])
    assert change == pytest.approx(TREND * 40 / math.log(2) * (1 - 0.5 ** (20 / 40)), rel=0.03)
    early, late = (
        math.log(
            tfr(cases, "baseline", "full-a", year + 5) / tfr(cases, "baseline", "full-a", year)
        )
        for year in (2023, 2028)
    )
    assert early < 0
    assert late == pytest.approx(early / 2, rel=0.02)


def test_rising_mortality_fades_sooner_and_misplaced_births_yield_to_the_children(tmp_path):
    changes = {
        "rates__trends": "update rates.trends set slopes = [0.05]",
        "input_components": "update inputs.input_components set births = births / 10"
        " where area_id = 'full-b'",
    }
    settings = {"horizon_year": 2043, "regions": ["full"]}
    rising = replay(dataset(tmp_path), METHODS, settings, OUTPUTS, changes)
    change = np.log(rates(rising, "full-a", 2043)[30] / rates(rising, "full-a", 2023)[30])
    assert change == pytest.approx(0.05 * 5 / math.log(2) * (1 - 0.5 ** (20 / 5)))
    [message] = rising.value(
        "select list(message) from rates.findings"
        " where message like 'Recent%' and area_id = 'full-b'"
    )
    assert "births" in message
    assert "the census's children" in message
    [(reported, taken, children)] = rising.rows(
        """select unbounded_risk, relative_risk, child_level from rates.calibration
        where area_id = 'full-b' and measure = 'births' and method = 'microsimulation'"""
    )
    assert reported < 0.3
    assert taken == children > 0.8
    assert rising.failed_tests == []


def test_a_half_life_of_zero_never_fades(tmp_path):
    settings = {"horizon_year": 2035, "regions": ["full"], "fertility_half_life": 0}
    steady = replay(dataset(tmp_path), METHODS, settings, ["microsimulation__rates"])
    first, second, third = (
        rates(steady, "full-a", y, "birth_rates")[27] for y in (2023, 2029, 2035)
    )
    assert third / second == pytest.approx(second / first)
    assert second < 0.97 * first


def test_totals_scale_the_model_schedule_with_the_reference_trend(cases):
    relative = rates(cases, "totals-b", 2023) / rates(cases, "totals-a", 2023)
    assert relative == pytest.approx(1.3, rel=0.1)
    change = rates(cases, "totals-a", 2043) / rates(cases, "totals-a", 2023)
    assert change == pytest.approx(math.exp(-0.2))
    later, launch = (tfr(cases, "baseline", "totals-a", year) for year in (2043, 2023))
    assert later == pytest.approx(launch, rel=1e-12)


def test_a_tiny_localitys_fivefold_births_are_shrunk_toward_the_region(cases):
    relative = tfr(cases, "baseline", "totals-tiny", 2023) / tfr(cases, "baseline", "totals", 2023)
    assert 1.1 < relative < 1.6


def test_targets_are_met_and_interpolated_from_the_launch(cases):
    for year in (2040, 2045):
        assert life_expectancy(cases, "target", "full", year) == pytest.approx(88, abs=0.01)
    assert life_expectancy(cases, "target", "totals", 2024) == pytest.approx(66, abs=0.01)
    launch = tfr(cases, "baseline", "full", 2023)
    path = {2023: launch, 2024: launch + (2.1 - launch) / 7, 2030: 2.1, 2035: 1.8, 2045: 1.5}
    assert {year: tfr(cases, "target", "full", year) for year in path} == pytest.approx(path)


@pytest.mark.parametrize("column", ["male_death_rates", "birth_rates"])
def test_a_regions_target_moves_its_localities_by_one_factor(cases, column):
    first, second = (
        rates(cases, area, 2040, column, "target")[30] / rates(cases, area, 2040, column)[30]
        for area in ("full-a", "full-c")
    )
    assert first == pytest.approx(second)
    assert first != pytest.approx(1, abs=0.02)


def test_without_a_trend_mortality_improves_as_assumed(tmp_path):
    def change(**settings):
        settings |= {"horizon_year": 2033, "regions": ["totals"]}
        after = {"input_reference_mortality": "delete from inputs.input_reference_mortality"}
        built = replay(dataset(tmp_path), METHODS, settings, ["microsimulation__rates"], after)
        return rates(built, "totals-a", 2033) / rates(built, "totals-a", 2023)

    assert change()[[0, 85, 94, 100]] == pytest.approx([0.99**10, 0.99**10, 0.99**4, 1])
    assert change(mortality_improvement=0) == pytest.approx(1)


def test_a_localitys_rows_replace_its_regions_and_scenarios_inherit_the_baseline(cases):
    assert tfr(cases, "target", "full-b", 2045) == pytest.approx(2.5)
    assert tfr(cases, "high", "pooled", 2030) == pytest.approx(3.4)


def test_a_high_percentile_raises_the_rates(cases):
    assert tfr(cases, "high", "full", 2040) > tfr(cases, "baseline", "full", 2040) + 0.02
    high, median = (life_expectancy(cases, name, "full", 2040) for name in ("high", "baseline"))
    assert high < median - 0.2


def test_fallbacks_are_recorded(cases):
    fallbacks = dict(
        cases.rows(
            """select area_id, string_agg(message, '; ' order by message) from rates.findings
            where severity = 'fallback' and message is not null group by area_id"""
        )
    )
    assert "full" not in fallbacks
    assert fallbacks["totals"] == (
        "fertility from a model schedule (no births by age); fertility held constant; "
        "mortality from a model schedule (no deaths by age); "
        "mortality trend from reference_mortality"
    )
    assert "mortality from the region's schedule" in fallbacks["state"]
    assert "mortality from a model schedule" in fallbacks["hidden"]
    assert "mortality scaled to the deaths of 2019" in fallbacks["pandemic"]
    assert fallbacks["pooled"] == fallbacks["stale"]
    assert fallbacks["stale"] == "fertility held constant; mortality trend from reference_mortality"


@pytest.mark.parametrize(
    ("severity", "area", "words"),
    [
        ("warning", "hidden", "no published count above zero"),
        ("warning", "state-a", "life_expectancy target of 118.00"),
        ("warning", "totals", "fertility_percentile has no effect"),
        ("warning", "pooled", "total fertility rate is outside 1 to 3"),
        ("warning", "full", "covariate income is in no rate model"),
        ("info", "full-c", "No deaths by age are given"),
        ("info", "full-tiny", "No deaths by age are published above zero"),
        ("info", "full-tiny", "No neighbors"),
        ("info", "pooled", "No neighbors"),
        ("info", "full", "deaths by locality, sd_locality_trend is zero"),
    ],
)
def test_findings_name_the_area_and_cause(cases, severity, area, words):
    sql = "select severity from rates.findings where area_id = ? and contains(message, ?)"
    assert cases.rows(sql, area, words) == [(severity,)]
