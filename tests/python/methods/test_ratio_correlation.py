"""Ratio-correlation on invented regions: its arithmetic, its choice of model, and bad input."""

import duckdb
import numpy as np
import pytest

from harness import EXAMPLE, Warehouse, compiled, copy_dataset, replay, write_dataset

METHODS = ["ratio_correlation"]
INDICATORS = ("housing", "school", "births", "deaths", "drivers")
CANDIDATES = """
    model,indicator,years
    pair,housing,1
    pair,school,3
"""


def invent(region_id, localities=12):
    """A region's tables as dicts, to be spoiled. The numbers are the same in every region."""
    random = np.random.RandomState(3)
    ids = [f"{region_id}{number:02}" for number in range(localities)]
    sizes, growth = random.uniform(2e3, 5e4, localities), random.normal(0.005, 0.01, localities)
    region = {"id": region_id, "ids": ids, "totals": {}, "indicators": {}, "group_quarters": {}}
    for area_id, size, rate in zip(ids, sizes, growth, strict=True):
        for year in (2009, 2010, 2019, 2020, 2021, 2022):
            people = size * np.exp(rate * (year - 2010))
            if year % 10 == 0:
                region["totals"][area_id, f"{year}-04-01", "census"] = round(people) + 100
                region["group_quarters"][area_id, f"{year}-04-01"] = 100
            for name in INDICATORS:
                value = people * random.normal(0.3, 0.005)
                region["indicators"][area_id, year, name] = round(value)
    for year in (2021, 2022, 2023):
        region["totals"][region_id, f"{year}-07-01", "estimate"] = 400_000 + year
    return region


def without(table, is_dropped):
    return {key: value for key, value in table.items() if not is_dropped(*key)}


def write(folder, regions, **tables):
    def rows(name, *header):
        return [header, *((*k, v) for region in regions for k, v in region[name].items())]

    areas = [("area_id", "name", "level", "parent_id")]
    for region in regions:
        areas.append((region["id"], region["id"], "region", ""))
        areas += [(area_id, area_id, "locality", region["id"]) for area_id in region["ids"]]
    return write_dataset(
        folder,
        areas=areas,
        population_totals=rows("totals", "area_id", "date", "basis", "population"),
        group_quarters=rows("group_quarters", "area_id", "date", "population"),
        indicators=rows("indicators", "area_id", "year", "indicator", "value"),
        **tables,
    )


def awkward_regions():
    names = "plain gaps twins flat bare absent young open late own uncounted barracks"
    regions = {name: invent(name) for name in names.split()} | {"few": invent("few", 4)}
    regions["gaps"]["indicators"]["gaps00", 2010, "housing"] = 0
    del regions["gaps"]["indicators"]["gaps01", 2022, "housing"]
    for area_id, year, name in regions["twins"]["indicators"]:
        regions["twins"]["indicators"][area_id, year, name] = (
            500 + int(area_id[-2:]) * (year // 100 + (year > 2015)) + (year > 2015) * 70
        )
    for key in regions["flat"]["indicators"]:
        if key[2] == "housing":
            regions["flat"]["indicators"][key] = 900 + int(key[0][-2:])
    for name, table, is_dropped in [
        ("bare", "indicators", lambda *_: True),
        ("absent", "indicators", lambda _, year, name: (year, name) == (2010, "housing")),
        ("young", "totals", lambda _, date, basis: date < "2020"),
        ("open", "group_quarters", lambda *_: True),
        ("late", "group_quarters", lambda _, date: date < "2020"),
        ("uncounted", "totals", lambda *key: key[:2] == ("uncounted00", "2020-04-01")),
    ]:
        regions[name][table] = without(regions[name][table], is_dropped)
    regions["own"]["totals"]["own00", "2022-07-01", "estimate"] = 31_000
    regions["own"]["group_quarters"]["own01", "2021-07-01"] = 700
    regions["uncounted"]["totals"]["uncounted00", "2020-07-01", "estimate"] = 30_000
    regions["barracks"]["group_quarters"]["barracks00", "2020-04-01"] = 90_000
    return list(regions.values())


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    data = write(tmp_path_factory.mktemp("data"), awkward_regions(), estimate_candidates=CANDIDATES)
    return replay(data, METHODS)


def status(warehouse, region_id):
    [row] = warehouse.rows(
        "select status, reason from method_status where method = ? and region_id = ?",
        *METHODS,
        region_id,
    )
    return row


def warnings(warehouse, area_id):
    rows = warehouse.rows("select message from data_quality where area_id = ?", area_id)
    return " ".join(message for (message,) in rows)


def estimates(warehouse, region_id, year=2022):
    return warehouse.frame(
        """from population_estimates
        where region_id = ? and year = ? and level = 'locality' order by area_id""",
        region_id,
        year,
    )


def double_ratios(region, name, years, base_years):
    def shares(pooled):
        values = [[region["indicators"][a, y, name] for y in pooled] for a in region["ids"]]
        return np.mean(values, axis=1) / np.mean(values, axis=1).sum()

    return shares(years) / shares(base_years)


def households(region, year):
    return np.array([region["totals"][a, f"{year}-04-01", "census"] - 100 for a in region["ids"]])


def test_estimates_and_left_out_errors_equal_a_direct_calculation(awkward):
    region = invent("plain")
    before, after = households(region, 2010), households(region, 2020)
    response = (after / after.sum()) / (before / before.sum())
    housing = double_ratios(region, "housing", [2020], [2010])
    school = double_ratios(region, "school", [2019, 2020], [2009, 2010])
    design = np.column_stack([np.ones(12), housing, school])

    intercept, *slopes = np.linalg.lstsq(design, response)[0]
    weights = after * (
        intercept
        + slopes[0] * double_ratios(region, "housing", [2022], [2020])
        + slopes[1] * double_ratios(region, "school", [2020, 2021, 2022], [2019, 2020])
    )
    expected = weights / weights.sum() * (402_022 - 1200) + 100
    assert estimates(awkward, "plain")["population"].tolist() == pytest.approx(expected)

    weights = before * [
        design[i] @ np.linalg.lstsq(np.delete(design, i, 0), np.delete(response, i))[0]
        for i in range(12)
    ]
    errors = 100 * abs(weights / weights.sum() * after.sum() / after - 1)
    assert awkward.rows("""
        select mape, within_1_percent from estimate_accuracy
        where region_id = 'plain' and test = 'leave_one_out'
    """) == [(pytest.approx(errors.mean()), (errors <= 1).sum())]


def test_only_years_with_indicators_are_estimated_and_they_add_up(awkward):
    assert awkward.failed_tests == []
    assert awkward.rows("""
        select distinct year, sum(persons) from population_estimates
        group by region_id, level, year order by year
    """) == [(2021, 402_021), (2022, 402_022)]


@pytest.mark.parametrize(
    ("region_id", "reason"),
    [
        ("twins", "housing and school are collinear"),
        ("flat", "no locality's share of housing changes"),
        ("few", "too few localities: the fit needs 5 with complete data, and has 4"),
        ("bare", "needs the table indicators"),
        ("absent", "housing in 2010"),
        ("young", "two censuses"),
    ],
)
def test_a_region_that_cannot_be_fitted_is_skipped_with_the_reason(awkward, region_id, reason):
    outcome, given = status(awkward, region_id)
    assert outcome == "skipped"
    assert reason in given
    assert estimates(awkward, region_id).empty


def test_a_zero_or_missing_indicator_leaves_the_fit_and_counts_as_no_change(awkward):
    assert awkward.value("select n from estimate_models where region_id = 'gaps'") == 11
    assert "housing is zero or missing in 2010" in warnings(awkward, "gaps00")
    assert "housing is zero or missing in 2022" in warnings(awkward, "gaps01")
    terms = dict(
        awkward.rows(
            "select indicator, coefficient from estimate_coefficients where region_id = 'gaps'"
        )
    )
    school = double_ratios(invent("gaps"), "school", [2020, 2021, 2022], [2019, 2020])[1]
    assert awkward.value("""
        select predicted_ratio from ratio_correlation.estimates
        where area_id = 'gaps01' and year = 2022
    """) == pytest.approx(terms["intercept"] + terms["housing"] + terms["school"] * school)


def test_group_quarters_come_from_the_nearest_date(awkward):
    assert estimates(awkward, "own")["group_quarters"][:3].tolist() == [100, 700, 100]
    assert estimates(awkward, "open")["group_quarters"].eq(0).all()
    assert "no group_quarters" in warnings(awkward, "open")
    assert estimates(awkward, "late")["persons"].equals(estimates(awkward, "plain")["persons"])
    assert "stand in for those of the 2010 census" in warnings(awkward, "late")


def test_localities_without_a_count_or_households_are_named_and_estimated(awkward):
    assert len(estimates(awkward, "uncounted")) == 12
    assert "start from 2020-07-01" in warnings(awkward, "uncounted00")
    assert estimates(awkward, "barracks")["household_population"][0] == 0
    assert "no household population at the 2020 census" in warnings(awkward, "barracks00")


def test_projections_launch_from_an_own_estimate_or_else_from_this_method(awkward):
    bases = awkward.rows("""
        select base_population from launches.launch_bases
        where launch_id = 'current' and area_id in ('own00', 'own01') order by area_id
    """)
    assert bases == [(31_000,), (pytest.approx(estimates(awkward, "own")["population"][1]),)]


@pytest.mark.slow
def test_generated_candidates_are_limited_and_judged_out_of_sample(tmp_path):
    region = invent("a")
    region["indicators"] = without(
        region["indicators"],
        lambda _, year, name: (
            (year, name) == (2010, "school") or (name == "drivers" and year > 2020)
        ),
    )
    warehouse = replay(write(tmp_path, [region]), METHODS, {"estimate_candidate_limit": 12})
    # Drivers end at the census. Four indicators give 4 singles and 6 pairs; 4 triples are too many.
    assert warehouse.rows("""
        select count(*), count_if(abs(models.mape - accuracy.mape) < 1e-9), count_if(is_selected)
        from estimate_models as models inner join estimate_accuracy as accuracy using (model)
        where test = 'leave_one_out'
    """) == [(10, 10, 1)]
    pooling = warehouse.rows("select distinct indicator, years from estimate_coefficients")
    assert dict(pooling) == {"intercept": None, "housing": 1, "school": 3, "births": 3, "deaths": 3}


@pytest.mark.slow
def test_the_cooper_centers_equation(tmp_path):
    region = invent("a")
    data = write(tmp_path, [region], estimate_candidates=CANDIDATES)
    result = estimates(replay(data, METHODS, {"estimate_model": "cooper_2010"}), "a")
    single, pooled = ([2022], [2020]), ([2020, 2021, 2022], [2019, 2020])
    weights = households(region, 2020) * (
        -0.088
        + 0.638 * double_ratios(region, "housing", *single)
        + 0.147 * double_ratios(region, "school", *single)
        + 0.073 * double_ratios(region, "births", *pooled)
        - 0.031 * double_ratios(region, "deaths", *pooled)
        + 0.251 * double_ratios(region, "drivers", *single)
    )
    expected = weights / weights.sum() * (402_022 - 1200)
    assert result["household_population"].tolist() == pytest.approx(expected)
    assert set(result["model"]) == {"cooper_2010"}


@pytest.mark.slow
def test_an_unknown_model_is_answered_with_the_known_ones(tmp_path):
    data = write(tmp_path, [invent("a")], estimate_candidates=CANDIDATES)
    warehouse = replay(data, METHODS, {"estimate_model": "pear's"})
    reason = "estimate_model is pear's; expected one of pair, cooper_2010"
    assert status(warehouse, "a") == ("skipped", reason)
    assert reason in warnings(warehouse, "a")


@pytest.mark.slow
def test_a_negative_prediction_stops_at_zero(tmp_path):
    region = invent("a")
    region["indicators"]["a00", 2022, "housing"] = 1
    equation = "indicator,coefficient\nintercept,-0.2\nhousing,1.2"
    warehouse = replay(write(tmp_path, [region], estimate_equation=equation), METHODS)
    assert warehouse.failed_tests == []
    assert estimates(warehouse, "a")["persons"][0] == 100
    assert "predicts no household population in 2022" in warnings(warehouse, "a00")


def test_nothing_after_as_of_is_used(tmp_path):
    data = copy_dataset(EXAMPLE, tmp_path, ss18pzz=None, ss18pzy=None, deaths=None)
    warehouse = replay(
        data, METHODS, {"as_of": "2013-12-31"}, upto=["ratio_correlation__estimates"]
    )
    assert warehouse.rows(
        "select distinct year from ratio_correlation.estimates order by year"
    ) == [(2011,), (2012,), (2013,)]


def choose(scores, estimate_model=None, source="given"):
    """Run the selection rule on (model, Shapiro-Wilk p, White p, Breusch-Pagan p, MAPE)."""
    connection = duckdb.connect()
    connection.execute(f"""
        attach ':memory:' as cohortcast; use cohortcast;
        create schema checks; create schema inputs; create schema ratio_correlation;
        create table inputs.input_estimate_equation (indicator text);
        create table ratio_correlation.scores (
            model text, shapiro_p double, white_p double, breusch_pagan_p double, mape double,
            region_id text default 'a', test text default 'in_sample', size int, problem text,
            source text default '{source}', is_vital_only as (model = 'births+deaths')
        )
    """)
    connection.execute(
        "create table checks.settings as select ?::text estimate_model, 0.05 estimate_significance",
        [estimate_model],
    )
    connection.executemany(
        """insert into ratio_correlation.scores
        (model, shapiro_p, white_p, breusch_pagan_p, mape) values (?, ?, ?, ?, ?)""",
        scores,
    )
    models = Warehouse(connection).frame(compiled("ratio_correlation__models")).set_index("model")
    [selected] = list(models.index[models["is_selected"]]) or [None]
    return selected, models["reason"]


# The Center published model 1's two failures and the others' MAPEs. The remaining figures are
# stand-ins, with model 1 given the best MAPE so that only the tests can rule it out.
COOPER = [("1", 0.031, 0.033, 0.5, 1.0), ("2", 0.5, 0.5, 0.5, 1.92), ("3", 0.5, 0.5, 0.5, 1.90)]


def test_the_cooper_centers_choice_follows_from_the_rule():
    selected, reasons = choose(COOPER)
    assert selected == "3"
    assert reasons["1"] == "dropped: fails Shapiro-Wilk (p = 0.031) and White's test (p = 0.033)"
    assert "MAPE (1.92%) is no lower than that of 3" in reasons["2"]


def test_the_setting_holds_over_the_rule():
    selected, reasons = choose(COOPER, estimate_model="1")
    assert selected == "1"
    assert "though it fails Shapiro-Wilk" in reasons["1"]


def test_when_all_fail_the_lowest_error_is_taken_and_says_so():
    selected, reasons = choose([("a", 0.01, 0.5, 0.5, 3), ("b", 0.5, 0.5, 0.01, 2)])
    assert selected == "b"
    assert "all candidates fail" in reasons["b"]
    assert "Breusch-Pagan" in reasons["b"]


def test_generated_candidates_that_all_fail_give_no_model():
    assert choose([("a", 0.01, 0.5, 0.5, 3)], source="generated")[0] is None


def test_births_and_deaths_alone_are_taken_only_by_name():
    scores = [("births+deaths", 0.5, 0.5, 0.5, 1), ("housing", 0.5, 0.5, 0.5, 2)]
    assert choose(scores)[0] == "housing"
    assert choose(scores[:1])[0] is None
    assert choose(scores, estimate_model="births+deaths")[0] == "births+deaths"


@pytest.mark.slow
def test_with_births_and_deaths_alone_it_says_what_to_add(tmp_path):
    region = invent("r")
    region["indicators"] = without(region["indicators"], lambda *key: key[2] in INDICATORS[::4])
    region["indicators"] = without(region["indicators"], lambda *key: key[2] == "school")
    built = replay(write(tmp_path, [region]), METHODS)
    assert "add housing units, pupils or drivers to indicators" in status(built, "r")[1]
    assert built.rows("from population_estimates") == []


@pytest.mark.slow
def test_a_projection_starts_from_the_estimates_whether_or_not_they_are_listed(tmp_path):
    data = write(tmp_path, [invent("r")], estimate_candidates=CANDIDATES)
    sql = "select area_id, year, persons from projection_totals where method = 'ensemble'"
    alone, both = (
        replay(data, methods, upto=["projection_totals"]).rows(sql)
        for methods in (["ensemble"], ["ensemble", *METHODS])
    )
    assert alone == both


ROW = "area_id = 'plain00' and year = 2022"
TABLE = "ratio_correlation.estimates"


@pytest.mark.parametrize(
    "fault",
    [
        f"delete from {TABLE} where {ROW}",
        f"insert into {TABLE} from {TABLE} where {ROW}",
        f"update {TABLE} set household_population = 5, persons = persons + 1 where {ROW}",
        f"update {TABLE} set household_population = null, persons = null where {ROW}",
        f"update {TABLE} set household_population = 'nan', persons = -1 where {ROW}",
    ],
    ids=["missing", "extra", "wrong", "null", "nan"],
)
def test_the_control_tests_catch_a_faulty_row(awkward, fault):
    with awkward.damaged(fault):
        failed = awkward.frame(compiled("estimates_sum_to_the_region"))
        assert {"household_population", "persons"} <= set(failed["checked"])
        assert set(failed["year"]) == {2022}
