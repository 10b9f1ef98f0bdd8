"""The cohort-component method's rules and bad input, on invented towns. A region holds one case."""

import pytest

from harness import EXAMPLE, build, replay
from small_regions import GROUPS, Regions

METHODS = ["cohort_component"]
CENSUSES = (2010, 2020)
SEXES = ("female", "male")
MOTHERS = GROUPS[3:10]
BIRTHS = [20, 70, 100, 100, 50, 15, 5]  # To 1,000 women in each group: a total fertility of 1.8.
OVERRIDES = [
    ("targets", "plain", 2030, "tfr", 2.5),
    ("targets", "plain", 2030, "life_expectancy", 84),
    ("targets", "plain-a", 2020, "net_migration", 100),
    ("shared", "fertile", 2020, "net_migration", -200),
    ("shared", "fertile", 2030, "tfr", 2.2),
    ("shared", "fertile-none", 2030, "tfr", 1.0),
    ("closed", "plain", 2020, "migration_scale", 0),
    ("exodus", "plain-a", 2020, "net_migration", -50000),
    ("immortal", "plain", 2030, "life_expectancy", 119),
]


def both(age, people):
    return {(sex, age): people for sex in SEXES}


def add_births(data, area_id, births, years=range(2018, 2023)):
    for year in years:
        for age, count in zip(MOTHERS, births, strict=True):
            data.add("births", area_id=area_id, year=year, mother_age=age, births=count)


def add_deaths(data, region_id, changes=None, years=(2017, 2018, 2019)):
    """Rates that rise from 1 in 1,000 to 150 in 1,000, in a region of one locality."""
    usual = {age: round(1.343**index) for index, age in enumerate(GROUPS)}
    for year in years:
        for sex in SEXES:
            for age, deaths in (usual | (changes or {})).items():
                data.add("deaths", area_id=region_id, year=year, sex=sex, age=age, deaths=deaths)


def add_dormitories(data, area_id, people):
    for age in ("15-19", "20-24"):
        cell = {"type": "college", "sex": "female", "age": age, "population": people}
        data.add("group_quarters", area_id=area_id, date="2020-04-01", **cell)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    data = Regions()
    for name in ("plain", "zeros", "hidden", "frail", "pandemic", "improving"):
        data.locality(f"{name}-a", censuses=CENSUSES)
    add_deaths(data, "plain")
    add_deaths(data, "zeros", {"5-9": 0, "85+": 0})
    add_births(data, "zeros-a", [0, *BIRTHS[1:]])
    add_deaths(data, "hidden", {"5-9": "suppressed"})
    add_births(data, "hidden-a", [*BIRTHS[:-1], "suppressed"])
    add_deaths(data, "frail", {"80-84": 900, "85+": 2500})
    add_deaths(data, "pandemic")
    add_deaths(data, "pandemic", {"85+": 400}, years=(2020, 2021))
    add_deaths(data, "improving", {"70-74": 80}, years=(2009, 2010, 2011))
    add_deaths(data, "improving", {"70-74": 72})

    towns = {
        "usual": BIRTHS,
        "level": [3 * count for count in BIRTHS],
        "pattern": BIRTHS[::-1],
        "both": [3 * count for count in BIRTHS[::-1]],
        "jumpy": BIRTHS,
        "none": [0] * 7,
    }
    for name, births in towns.items():
        data.locality(f"fertile-{name}", censuses=CENSUSES)
        add_births(data, f"fertile-{name}", births)
    add_births(data, "fertile", [6 * count for count in BIRTHS], range(2008, 2023))
    add_births(data, "fertile-jumpy", [count / 2 for count in BIRTHS], range(2008, 2013))
    data.locality("weights-a", censuses=CENSUSES)
    for year, factor in zip(range(2018, 2023), (1, 1, 1.9, 1, 1), strict=True):
        add_births(data, "weights-a", [factor * count for count in BIRTHS], [year])

    data.locality("college-dorms", {("female", "20-24"): 1700}, CENSUSES)
    add_dormitories(data, "college-dorms", 700)
    data.locality("college-bulge", both("20-24", 4000), CENSUSES)
    data.locality("college-exempt", both("20-24", 4000), CENSUSES)
    data.add("college_areas", area_id="college-exempt", treatment="none")
    data.locality("college-overfull", censuses=CENSUSES)
    add_dormitories(data, "college-overfull", 1500)
    data.add("college_areas", area_id="college-overfull", treatment="group_quarters")

    hamlet = {(sex, age): 2 for sex in SEXES for age in GROUPS} | both("20-24", 0)
    data.locality("small-hamlet", hamlet | both("25-29", 0) | both("85+", 0), CENSUSES, {})
    data.locality("small-ghost", dict.fromkeys(hamlet, 0), CENSUSES, {})
    data.locality("small-a", censuses=CENSUSES)
    data.locality("boom-a", dict.fromkeys(hamlet, 2500))
    data.census("boom-a", 2010)
    data.locality("once-a")
    data.locality("eventless-a", censuses=CENSUSES, migration={})
    data.add("controls", area_id="boom", year=2030, population=100_000)
    for scenario, area_id, year, measure, value in OVERRIDES:
        row = {"scenario": scenario, "area_id": area_id, "year": year, "measure": measure}
        data.add("overrides", **row, value=value)
    return data.write(tmp_path_factory.mktemp("towns"))


@pytest.fixture(scope="module")
def towns(folder):
    return replay(folder, METHODS)


def figure(warehouse, expression, model, **keys):
    where = " and ".join(f"{key} = ?" for key in keys)
    sql = f"select {expression} from {model.replace('__', '.')} where {where}"
    return warehouse.value(sql, *keys.values())


def test_every_case_gives_finite_results_that_balance(towns):
    assert towns.failed_tests == []
    assert towns.value(
        "select bool_and(isfinite(population) and population >= 0) from cohort_component.ages"
    )


@pytest.mark.parametrize(
    ("area_id", "message"),
    [
        ("zeros", "zero deaths in"),
        ("zeros-a", "zero births"),
        ("hidden", "suppressed deaths"),
        ("hidden-a", "suppressed births"),
        ("frail", "a very high death rate"),
        ("small-hamlet", "an empty cohort"),
        ("college-overfull", "more students than residents"),
        ("boom-a", "locality_migration_limit"),
        ("plain-a", "more people would leave a cell than it has"),
        ("plain", "life_expectancy target of 119.00 for 2040 is out of reach"),
    ],
)
def test_odd_input_has_its_line(towns, area_id, message):
    assert message in figure(
        towns, "string_agg(message)", "cohort_component__findings", area_id=area_id
    )


def test_a_region_without_an_input_is_skipped_with_its_name(towns):
    skipped = dict(
        towns.rows("select region_id, reason from results.method_reports where status != 'ran'")
    )
    assert skipped.keys() == {"once", "eventless"}
    assert "population_by_age" in skipped["once"]
    assert "deaths" in skipped["eventless"]
    assert "scaled to total deaths" in figure(
        towns, "fallbacks", "results.method_reports", region_id="small"
    )


def death_rate(towns, region_id, age, year=2020):
    keys = {"region_id": region_id, "year": year, "sex": "male", "age_start": age}
    return figure(towns, "mx", "cohort_component__projected_death_rates", **keys)


def test_death_rates_are_deaths_over_people_without_the_excluded_years(towns):
    assert death_rate(towns, "plain", 85) == pytest.approx(0.150)
    assert death_rate(towns, "pandemic", 85) == pytest.approx(0.150)
    assert 0 < death_rate(towns, "hidden", 5) < 0.009


def test_mortality_follows_the_regions_own_trend(towns):
    assert death_rate(towns, "improving", 70) == pytest.approx(0.072)
    # Eight years lie between the two tables, and the line is straight in survival, not in the rate.
    assert death_rate(towns, "improving", 70, 2030) == pytest.approx(0.0626, abs=0.0002)
    assumed = death_rate(towns, "plain", 70) * 0.99**10
    assert death_rate(towns, "plain", 70, 2030) == pytest.approx(assumed)


@pytest.mark.parametrize(
    ("town", "repair", "tfr", "peak"),
    [
        ("usual", "none", 1.8, 25),
        ("level", "level", 1.6 * 1.8, 25),
        ("pattern", "pattern", 1.8, 25),
        ("both", "both", 1.6 * 1.8, 25),
        ("jumpy", "level", 0.75 * 1.8, 25),
        ("none", "both", 0.6 * 1.8, 25),
    ],
)
def test_fertility_repairs(towns, town, repair, tfr, peak):
    keys = {"area_id": f"fertile-{town}", "scenario": "baseline", "year": 2040}
    summary = "[min(repair)], 5 * sum(rate), arg_max(age_start, (round(rate, 9), -age_start))"
    assert figure(towns, f"({summary})", "cohort_component__fertility_rates", **keys) == (
        [repair],
        pytest.approx(tfr),
        peak,
    )


def test_the_census_year_has_a_third_of_the_weight_of_five_years_of_births(towns):
    tfr = figure(towns, "max(tfr)", "cohort_component__fertility_rates", area_id="weights-a")
    assert tfr == pytest.approx(1.8 * (1 + 0.9 / 3))


def test_college_areas_are_found_and_treated(towns):
    assert towns.rows(
        """select area_id, treatment, round(sum(students)) from base.students
        join cohort_component.population using (launch_id, area_id, decades_back, sex, age_start)
        where decades_back = 0 group by all order by all"""
    ) == [
        ("college-bulge", "smooth", 6000),
        ("college-dorms", "group_quarters", 1400),
        ("college-overfull", "group_quarters", 2000),
    ]


def test_a_town_that_stood_still_stays_so(folder):
    towns = replay(folder, METHODS, {"mortality_improvement": 0}, ["cohort_component__ages"])
    for area_id in ("plain-a", "college-bulge"):
        keys = {"area_id": area_id, "scenario": "baseline"}
        adults = "sum(population) filter (age_start between 20 and 60 and year = {})"
        later, launch = (
            figure(towns, adults.format(y), "cohort_component__ages", **keys) for y in (2030, 2020)
        )
        assert later == pytest.approx(launch, rel=0.01)


def test_a_boom_is_limited_unless_the_limits_are_off(folder, towns):
    unlimited = replay(
        folder, METHODS, {"limit_migration": False}, upto=["cohort_component__totals"]
    )
    keys = {"area_id": "boom-a", "scenario": "baseline", "year": 2040}
    assert figure(towns, "population", "cohort_component__totals", **keys) < 2 * 90_000
    assert figure(unlimited, "population", "cohort_component__totals", **keys) > 5 * 90_000


def test_scenarios_meet_their_targets(towns):
    keys = {"scenario": "targets", "area_id": "plain-a", "year": 2030}
    assert figure(
        towns, "5 * sum(rate)", "cohort_component__fertility_rates", **keys
    ) == pytest.approx(2.5)
    expectancy = figure(towns, "avg(ex)", "cohort_component__life_tables", **keys, age_start=0)
    assert expectancy == pytest.approx(84, abs=0.01)
    assert figure(towns, "net_migration", "cohort_component__components", **keys) == pytest.approx(
        500
    )
    keys = {"scenario": "shared", "area_id": "fertile", "year": 2030}
    assert figure(towns, "net_migration", "cohort_component__components", **keys) == pytest.approx(
        -1000
    )
    keys = {"scenario": "closed", "area_id": "plain-a"}
    assert figure(towns, "max(abs(net_migration))", "cohort_component__components", **keys) == 0


def test_without_ages_of_deaths_mortality_improves_as_assumed_and_only_so(folder, towns):
    def change(warehouse, age):
        return death_rate(warehouse, "small", age, 2040) / death_rate(warehouse, "small", age)

    assert change(towns, 70) == pytest.approx(0.99**20)
    assert change(towns, 70) < change(towns, 85) < 1
    # The two censuses' model schedules differ in level, which is no trend.
    doubled = (
        "update inputs.input_components set year = year - 12, deaths = 2 * deaths where year = 2021"
    )
    upto = ["cohort_component__projected_death_rates"]
    settings = {"mortality_improvement": 0}
    constant = replay(folder, METHODS, settings, upto, {"input_components": doubled})
    assert change(constant, 70) == change(constant, 85) == 1


def test_a_regions_target_moves_its_localities_by_one_factor(towns):
    def tfr(scenario, area_id):
        keys = {"scenario": scenario, "area_id": area_id, "year": 2030}
        return figure(towns, "max(tfr)", "cohort_component__fertility_rates", **keys)

    assert (tfr("shared", "fertile"), tfr("shared", "fertile-none")) == pytest.approx((2.2, 1.0))
    usual, high = (
        tfr("shared", area_id) / tfr("baseline", area_id)
        for area_id in ("fertile-usual", "fertile-level")
    )
    assert usual == pytest.approx(high)
    assert usual > 1.1


def test_a_method_without_controls_says_so_and_every_line_names_its_area(towns):
    [message] = towns.value("select list(message) from data_quality where message like '%control%'")
    assert message.endswith("The control for 2030 is not used: cohort_component takes no controls.")
    assert towns.rows("from data_quality where not contains(message, area_name)") == []


def test_the_example_has_each_repair_and_both_kinds_of_college_area():
    example = build(EXAMPLE)
    repairs = "select list(distinct repair) from fertility_rates where method = 'cohort_component'"
    assert set(example.value(repairs)) == {"none", "level", "pattern", "both"}
    treatments = "select list(distinct treatment) from base.students"
    assert set(example.value(treatments)) == {"group_quarters", "smooth"}


@pytest.mark.parametrize(
    ("test", "model", "change"),
    [
        (
            "components_lead_from_total_to_total",
            "cohort_component__components",
            "deaths = deaths + 1",
        ),
        ("components_lead_from_total_to_total", "cohort_component__components", "births = 'nan'"),
        (
            "components_lead_from_total_to_total",
            "cohort_component__components",
            "net_migration = null",
        ),
        (
            "components_lead_from_total_to_total",
            "cohort_component__components",
            "population_start = population_start + 1, population_end = population_end + 1",
        ),
        ("survival_lies_between_zero_and_one", "cohort_component__survival", "survival = 1.01"),
        ("survival_lies_between_zero_and_one", "cohort_component__survival", "survival = 'nan'"),
        (
            "survivors_never_rise_with_age",
            "cohort_component__life_tables",
            "lx = lx + 900 * age_start",
        ),
        ("survivors_never_rise_with_age", "cohort_component__life_tables", "lx = null"),
        ("students_stay_in_their_ages", "cohort_component__ages", "population = population + 1"),
        ("every_area_has_its_rates", "cohort_component__fertility_rates", "rate = -rate"),
    ],
)
def test_each_data_test_can_fail(towns, test, model, change):
    damage = f"update {{table}} set {change} where year = 2030"
    assert towns.tests_failed_by({model: damage}, [test])
