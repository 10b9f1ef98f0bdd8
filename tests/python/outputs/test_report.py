"""The report in a real browser: what it shows is what the marts hold."""

import csv
from contextlib import contextmanager
from urllib.parse import urlencode

import pytest
from benchmarks.browser import CHROMIUM, chromium
from playwright.sync_api import expect

from altered import FORMULA, MARKUP, ODD_SCENARIO, altered_example, as_first_released
from cohortcast.report import write_report
from harness import EXAMPLE, build

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(CHROMIUM is None, reason="there is no chromium on PATH"),
]
# A limit for a hang on a busy machine, and no measure of speed.
expect.set_options(timeout=60_000)
# Its forecast is made to have no race.
RACELESS = "99011"


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@contextmanager
def opened(browser, warehouse, is_internal=True):
    """The warehouse's report. Any error in it, and any request from it, fails the test."""
    write_report(warehouse, warehouse.with_suffix(".html"), is_internal)
    address = warehouse.with_suffix(".html").as_uri()
    problems = []
    with browser.new_context(offline=True) as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("request", lambda sent: sent.url != address and problems.append(sent.url))
        page.goto(address)
        yield page, problems
    assert not problems


@pytest.fixture(scope="module")
def example(browser, tmp_path_factory):
    warehouse = altered_example(
        tmp_path_factory.mktemp("report") / "w.duckdb",
        f"update forecast_by_race set race = 'all' where area_id = '{RACELESS}'",
    )
    with opened(browser, warehouse) as both:
        yield both


@pytest.fixture
def page(example):
    page, problems = example
    page.set_viewport_size({"width": 1280, "height": 900})
    go(page, "area=99")
    yield page
    assert not problems


def test_the_public_edition_draws_and_only_the_internal_one_is_marked(browser, page, tmp_path):
    expect(page.locator(".internal")).to_have_text("Internal: not for publication")
    few = {"year": "year in (2024, 2030, 2050)"}
    with opened(browser, altered_example(tmp_path / "w.duckdb", where=few), False) as (public, _):
        expect(public.locator("main")).to_have_attribute("aria-busy", "false")
        assert public.locator("#series option").all_inner_texts() == ["Forecast"]
        assert drawn(public, "Population, past and projected")
        expect(public.locator(".internal, #review")).to_have_count(0)
        assert public.locator("#sources h3").all_inner_texts() == ["Methods"]


def go(page, choice):
    page.evaluate(
        """async (hash) => {
            const changed = new Promise(
                (done) => addEventListener("hashchange", done, {once: true}));
            if (location.hash !== hash) { location.hash = hash; await changed; }
        }""",
        f"#{choice}",
    )
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def card(page, title):
    return page.locator(".card", has=page.get_by_role("heading", name=title))


def drawn(page, title):
    """A chart's traces by name, as Plotly holds them once the chart is in view."""
    chart = card(page, title).locator(".chart")
    chart.scroll_into_view_if_needed()
    chart.locator(".trace").first.wait_for(state="attached")
    return {trace["name"]: trace for trace in chart.evaluate("node => node.data")}


def downloaded(page, title):
    with page.expect_download() as download:
        card(page, title).get_by_role("button", name="Download CSV").click()
    with download.value.path().open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def mart(columns, table, area, method="forecast", rest="order by year", scenario="baseline"):
    if table.startswith("forecast_"):
        table += " cross join (select 'forecast' as method)"
    sql = f"select {columns} from {table} where area_id = ? and method = ? and scenario = ? {rest}"
    values = [value for (value,) in build(EXAMPLE).rows(sql, area, method, scenario)]
    assert values
    return values


def total(area, year, method="forecast", scenario="baseline"):
    return mart("persons", "projection_totals", area, method, f"and year = {year}", scenario)[0]


def test_pick_a_locality_and_move_the_slider_by_keyboard(page):
    page.get_by_role("combobox", name="Find an area").focus()
    page.keyboard.type("alder")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(3)
    for key in ("ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text("Alder County")
    expect(page.locator("#sentence")).to_contain_text(f"to {total('99001', 2050):,} in 2050")
    assert page.url.endswith("#area=99001")

    page.locator("#pyramid-slider").press("ArrowLeft")
    expect(page.locator("#pyramid-year")).to_have_text(f"2049 · {total('99001', 2049):,} people")
    women = "and year = 2049 and sex = 'female' order by age"
    assert drawn(page, "Population by age and sex")["Female"]["x"] == mart(
        "persons", "forecast_by_age", "99001", rest=women
    )
    page.go_back()
    expect(page.locator("h1")).to_contain_text("Example State")


def test_a_link_holds_the_area_the_projection_and_the_year(page):
    go(page, "area=99007")
    page.get_by_label("Projection", exact=True).select_option("Cohort-component: low")
    expect(page.locator("#sentence")).to_contain_text("“low”")
    page.locator("#year").select_option("2035")
    expect(page.locator("#sentence")).to_contain_text("in 2035")
    page.reload()
    persons = total("99007", 2035, "cohort_component", "low")
    expect(page.locator("#sentence")).to_contain_text(f"to {persons:,} in 2035")
    go(page, "area=nowhere&method=none&year=1")
    expect(page.locator(".notice")).to_contain_text("no area with the ID “nowhere”")


def test_every_chart_of_the_forecast_describes_the_chosen_scenario(page):
    def low(columns, table, rest="order by year"):
        return mart(columns, table, "99005", rest=rest, scenario="low")

    go(page, "area=99005&scenario=low&year=2040")
    persons = total("99005", 2040, scenario="low")
    expect(page.locator("#sentence")).to_contain_text(
        f"to {persons:,} in 2040. That is {total('99005', 2040) - persons:,} fewer than"
    )
    outlook = drawn(page, "Population, past and projected")
    assert outlook["Forecast: low"]["y"] == low("persons", "projection_totals")
    assert outlook["80% range"]["y"] == low(
        "round(upper_bound)", "projection_intervals", "and coverage = 0.8 order by year"
    )
    assert drawn(page, "Population by age and sex")["Male"]["x"] == low(
        "-persons", "forecast_by_age", "and year = 2040 and sex = 'male' order by age"
    )
    yearly = "group by year order by year"
    assert drawn(page, "Age groups over time")["65 and over"]["y"] == low(
        "sum(persons)", "projection_by_age_sex", f"and age_start >= 65 {yearly}"
    )
    by_age = "group by age_start order by age_start"
    ranges = drawn(page, "Age groups in 2040, with their ranges")
    assert ranges["2040"]["y"] == low(
        "sum(persons)", "projection_by_age_sex", f"and year = 2040 {by_age}"
    )
    assert ranges["80% range"]["customdata"] == low(
        "[round(lower_bound), round(upper_bound)]",
        "age_intervals",
        "and year = 2040 and coverage = 0.8 order by age_start",
    )
    assert drawn(page, "Race and Hispanic origin")["Black"]["y"] == low(
        "sum(persons)", "forecast_by_race", f"and race = 'black' {yearly}"
    )
    change = drawn(page, "Births, deaths and migration")
    for name, column in [("Deaths", "deaths"), ("Planned change in group quarters", "adjustment")]:
        assert change[name]["y"] == pytest.approx(low(column, "components_of_change"), abs=0.06)
    migration = drawn(page, "Net migration by age")
    for first, last in [(2025, 2029), (2036, 2040)]:
        years = f"and year between {first} and {last} {by_age}"
        assert migration[f"{first} to {last}"]["y"] == pytest.approx(
            low("sum(net_migration) / 5", "forecast_migration", years), abs=0.11
        )
    assert drawn(page, "Fertility")["Total fertility rate"]["y"] == pytest.approx(
        low("tfr", "forecast_assumptions"), abs=1e-3
    )
    assert drawn(page, "Life expectancy")["Male"]["y"] == pytest.approx(
        low("ex", "life_tables", "and sex = 'male' and age_start = 0 order by year"), abs=0.01
    )


def test_the_assumptions_say_where_each_figure_came_from(page):
    go(page, "area=99025&" + urlencode({"scenario": ODD_SCENARIO, "year": 2040}))
    expect(card(page, "What the forecast assumes")).to_contain_text(ODD_SCENARIO)
    assert page.locator("main i").count() == 0
    rows = downloaded(page, "What the forecast assumes")
    [expected] = mart(
        "[tfr, life_expectancy, 1000 * net_migration_rate, round(immigration)]",
        *("forecast_assumptions", "99025"),
        rest="and year = 2040",
        scenario="high",
    )
    assert [float(row["2040"]) for row in rows] == pytest.approx(expected, abs=0.01)
    fertility, _, migration, _ = (row["Where it comes from"] for row in rows)
    assert fertility == "Set in the table overrides."
    assert "Planned changes, 2028 to 2031." in migration


def test_the_forecast_borrows_no_other_methods_figures(page):
    go(page, f"area={RACELESS}")
    expect(card(page, "Population by age and sex")).to_have_count(1)
    expect(card(page, "Race and Hispanic origin")).to_have_count(0)
    go(page, f"area={RACELESS}&method=ensemble")
    expect(card(page, "Race and Hispanic origin")).to_contain_text("Microsimulation projection")
    expect(card(page, "What the forecast assumes")).to_have_count(0)


def test_a_finding_names_its_area_once(page):
    rows = card(page, "Warnings and notes").locator("tbody tr").all_inner_texts()
    findings = build(EXAMPLE).rows(
        "select area_name, message from data_quality where level = 'locality'"
    )
    assert findings
    for name, message in findings:
        assert {row.count(name) for row in rows if message in row} == {message.count(name)}


def test_a_warehouse_of_the_first_release_leads_with_the_ensemble(browser, tmp_path):
    few = {"area_id": "area_id in ('99', '99001')"}
    with opened(browser, as_first_released(tmp_path / "w.duckdb", few)) as (page, _):
        go(page, "area=99001")
        persons = total("99001", 2050, "ensemble")
        expect(page.locator("#sentence")).to_contain_text(f"to {persons:,} in 2050")
        expect(card(page, "Births, deaths and migration")).to_contain_text("Cohort-component")
        assert "forecast" not in page.locator("main").inner_text().lower()


def test_the_other_methods_charts_and_downloads_hold_the_marts_figures(page):
    go(page, "area=99001&method=ensemble")
    outlook = drawn(page, "Population, past and projected")
    assert outlook["Ensemble"]["y"] == mart("persons", "projection_totals", "99001", "ensemble")
    assert outlook["80% range"]["y"] == mart(
        "round(upper_bound)",
        *("projection_intervals", "99001", "ensemble"),
        "and coverage = 0.8 order by year",
    )
    last = downloaded(page, "Population, past and projected")[-1]
    assert int(last["Ensemble"]) == total("99001", last["Year"], "ensemble")
    women = "and year = 2050 and sex = 'female' order by age_start"
    assert drawn(page, "Population by age and sex")["Female"]["x"] == mart(
        "persons", "projection_by_age_sex", "99001", "ensemble", women
    )
    assert drawn(page, "with their ranges")["80% range"]["base"] == mart(
        "round(lower_bound)",
        *("age_intervals", "99001", "ensemble"),
        "and year = 2050 and coverage = 0.8 order by age_start",
    )

    method = "cohort_component"
    go(page, f"area=99001&method={method}")
    assert drawn(page, "Births, deaths and migration")["Births"]["y"] == pytest.approx(
        mart("births / 5", "components_of_change", "99001", method), abs=0.1
    )
    assert drawn(page, "Fertility")["Total fertility rate"]["y"] == pytest.approx(
        mart("max(tfr)", "fertility_rates", "99001", method, "group by year order by year"),
        abs=1e-3,
    )
    go(page, "area=99001&method=microsimulation")
    asian = "and race = 'asian' group by year order by year"
    assert drawn(page, "Race and Hispanic origin")["Asian"]["y"] == mart(
        "sum(persons)", "projection_by_age_sex_race", "99001", "microsimulation", asian
    )
    misses = [float(row["Miss (%)"]) for row in downloaded(page, "How far each method missed")]
    errors = "select percent_error from backtest_errors where area_id = '99001' order by 1"
    assert sorted(misses) == pytest.approx(
        [error for (error,) in build(EXAMPLE).rows(errors)], abs=0.01
    )


def test_the_table_of_localities_sorts_and_links(page):
    table = card(page, "Every locality")
    for direction in ("desc", "asc"):
        table.get_by_role("button", name="2050").press("Enter")
        shown = table.locator("tbody td:nth-child(3)").all_inner_texts()
        expected = build(EXAMPLE).rows(
            "select persons from projection_totals where method = 'forecast' and year = 2050 "
            f"and scenario = 'baseline' and level = 'locality' order by persons {direction}"
        )
        assert shown == [f"{persons:,}" for (persons,) in expected]
    table.get_by_role("link", name="Gable County").press("Enter")
    expect(page.locator("h1")).to_have_text("Gable County")
    expect(page.locator("h1")).to_be_focused()


def test_names_stay_text(page):
    names = {row["Name"] for row in downloaded(page, "Every locality")}
    assert {MARKUP, f"'{FORMULA}"} <= names
    page.locator("#search").fill("</script>")
    page.get_by_role("listbox").get_by_role("option").first.click()
    expect(page.locator("h1")).to_have_text(MARKUP)
    drawn(page, "Scenarios side by side")
    card(page, "Scenarios side by side").locator(".chart").hover()
    expect(page.locator(".hoverlayer", has_text=ODD_SCENARIO)).to_have_count(1)
    assert f"'{ODD_SCENARIO}" in downloaded(page, "Scenarios side by side")[0]
    assert page.locator("main b").count() == 0


def test_a_page_fits_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    drawn(page, "Population by age and sex")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    table = card(page, "Every locality").locator(".scroll")
    assert table.evaluate("node => node.scrollWidth <= node.clientWidth")


@pytest.mark.parametrize("area", ["99", "99005"])
@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_a_profile_prints_on_two_sheets_with_its_assumptions_and_plans(page, area, paper):
    go(page, f"area={area}&method=forecast&scenario=low")
    drawn(page, "Population, past and projected")
    card(page, "Population by age and sex").get_by_role("button", name="Table").click()
    wide = page.add_style_tag(content="body { font-family: 'DejaVu Sans', Verdana }")
    assert page.pdf(format=paper).count(b"/Type /Page\n") == 2
    wide.evaluate("node => node.remove()")
    expect(page.locator(".profile .chart:not(:has(.trace))")).to_have_count(0)
    page.emulate_media(media="print")
    try:
        expect(card(page, "What the forecast assumes")).to_be_visible()
        expect(card(page, "Planned changes")).to_contain_text("A wing of the prison closes")
        expect(page.locator("#sources")).to_be_hidden()
    finally:
        page.emulate_media(media="null")


def test_the_map_follows_its_measure_and_year_and_a_click_opens_the_area(page):
    go(page, "area=99&method=forecast&scenario=baseline&year=2040")
    coal, suburb = (page.locator(f".map [data-area='{area}']") for area in ("99003", "99001"))
    growth = 100 * (total("99001", 2040) / total("99001", 2024) - 1)
    expect(suburb.locator("title")).to_have_text(f"Alder County: {growth:+.1f}%")
    expect(coal.locator("title")).to_contain_text(MARKUP)
    assert coal.get_attribute("fill") != suburb.get_attribute("fill")
    page.locator("#map-measure").select_option("Median age")
    page.locator("#map-slider").press("Home")
    age = build(EXAMPLE).value(
        "select median_age from projection_indicators"
        " where (method, scenario, area_id, year) = ('forecast', 'baseline', '99001', 2024)"
    )
    expect(suburb.locator("title")).to_have_text(f"Alder County: {age:.1f}")
    page.locator("#map-measure").select_option("“low” against the baseline")
    expect(card(page, "by locality").locator(".legend li")).to_have_count(9)
    card(page, "by locality").get_by_role("button", name="Table").click()
    page.locator("#map-slider").press("End")
    last = page.locator("#map-year").inner_text()
    expect(card(page, "by locality").locator("thead")).to_contain_text(f"the baseline, {last}")
    suburb.focus()
    expect(card(page, "by locality").locator(".pointed")).to_contain_text("Alder County: ")
    suburb.scroll_into_view_if_needed()
    place = page.evaluate("scrollY")
    suburb.click()
    expect(page.locator("h1")).to_have_text("Alder County")
    expect(page.locator("#map-year")).to_have_text(last)
    page.go_back()
    expect(page.locator("h1")).to_contain_text("Example State")
    assert page.evaluate("scrollY") == place > 0
    page.reload()


def test_a_county_lists_and_maps_its_places_and_a_place_says_how_it_was_projected(page):
    go(page, "area=99510")
    expect(card(page, "Sable city, by tract").locator(".map a")).to_have_count(4)
    card(page, "Every tract").get_by_role("link", name="Eastfield").click()
    expect(page.locator(".kicker")).to_contain_text("Tract in Sable city, Example State")
    expect(page.locator("#method")).to_contain_text("of the people of Sable city. Since 2010")
    assert drawn(page, "Population by age and sex")["Female"]["x"] == build(EXAMPLE).value("""
        select list(persons order by age_start) from place_by_age_sex
        where (scenario, area_id, year, sex) = ('baseline', '99510000400', 2050, 'female')""")
    assert len(drawn(page, "Population, past and projected")["Census"]["y"]) == 4


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("Town of Alder Springs", "Alder Springs town"),
        ("Alder Co., Example State", "Alder County"),
        ("Sable, Example", "Sable city"),
        ("the hills & planning", "Hills Planning District"),
        ("99510", "Sable city"),
    ],
)
def test_search_takes_a_name_as_people_type_it(page, typed, found):
    page.get_by_label("Find an area").fill(typed)
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text(found)


def test_a_link_to_what_is_not_there_says_so_and_a_download_names_its_scenario(page):
    go(page, "area=99001&scenario=gone&year=2999")
    expect(page.locator(".notice")).to_contain_text("no scenario “gone”, so it shows “baseline”")
    expect(page.locator(".notice")).to_contain_text("no year “2999”, so it shows “2050”")
    go(page, "area=99001&scenario=low")
    assert {row["Scenario"] for row in downloaded(page, "Age groups over time")} == {"low"}


@pytest.mark.parametrize(
    "area",
    [
        "99",
        "99009",
        "9910000",
        "9920000",
        "99510000100",
        "group:east",
        "group:sable",
        "district:99009:Echo School",
    ],
)
def test_no_page_shows_a_broken_value(page, area):
    go(page, f"area={area}")
    text = page.locator("main").inner_text()
    assert not [word for word in ("NaN", "undefined", "null", "Infinity", "∞") if word in text]


def test_a_section_without_data_is_left_out(browser, page, tmp_path):
    expect(page.locator("h2")).to_have_count(14)
    go(page, "area=9910000")
    expect(page.locator("h2")).to_have_text(
        [
            "Growth",
            "How sure",
            "Map",
            "Households",
            "To review",
            "How it was projected",
            "Behind the figures",
        ]
    )
    unprojected = altered_example(
        tmp_path / "w.duckdb", where=dict.fromkeys(["method", "model", "district"], "false")
    )
    with opened(browser, unprojected) as (bare, _):
        expect(bare.locator("h2")).to_have_text(["Growth", "Localities", "Behind the figures"])
        expect(bare.locator("#sentence")).to_contain_text("people in 2024")


def test_a_district_and_a_group_are_searched_for_like_an_area(page):
    marts = build(EXAMPLE)
    page.get_by_label("Find an area").fill("union high")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Millrace Union High District")
    projected = drawn(page, "Students, kindergarten to grade 12")["Projected"]
    assert projected["y"] == marts.value(
        "select list(round(students) order by year) from school_projections"
        " where district = 'Millrace Union High District' and grade = 'total'"
    )
    page.get_by_label("Find an area").fill("sable metro")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Sable Metropolitan Area (part)")
    expect(page.locator(".notice")).to_contain_text("for a part of the group")
    go(page, "area=group:coast&method=forecast&scenario=low")
    assert drawn(page, "Population, past and projected")["Forecast: low"]["y"] == marts.value(
        "select list(persons order by year) from group_totals"
        " where group_id = 'coast' and method = 'forecast' and scenario = 'low'"
    )
    assert len(drawn(page, "Population by age and sex")["Female"]["x"]) == 18
    card(page, "Members").get_by_role("link", name="Osprey Island").click()
    expect(card(page, "Groups that it is in")).to_contain_text("Coastal Planning District")


def test_the_households_are_the_chosen_scenarios(page):
    go(page, "area=99023&method=forecast&scenario=low")
    assert drawn(page, "Households and housing")["Housing units"]["y"] == build(EXAMPLE).value(
        "select list(round(housing_units) order by year) from forecast_households"
        " where area_id = '99023' and scenario = 'low'"
    )


def test_a_warehouse_of_schools_alone_has_a_report(browser, tmp_path):
    nothing = {"method": "false", "basis": "false", "model": "false", "group_id": "false"}
    with opened(browser, altered_example(tmp_path / "w.duckdb", where=nothing)) as (page, _):
        card(page, "Students by district").get_by_role("link", name="Echo School").click()
        expect(card(page, "Students by grade").get_by_role("row")).to_have_count(12)


def test_the_chance_of_passing_a_bound_is_the_bounds_own(page):
    go(page, "area=group:coast&year=2040")
    for coverage, bound, chance in [(0.8, "upper", 10), (0.8, "lower", 90), (0.95, "upper", 3)]:
        target = build(EXAMPLE).value(f"""select round({bound}_bound)::integer from group_ranges
            where (group_id, scenario, year, measure, coverage)
                = ('coast', 'baseline', 2040, 'population', {coverage})""")
        page.locator("#chance-target").fill(f"{target:,}")
        expect(page.locator("#chance strong")).to_have_text(f"about {chance}%")
    expect(page.locator(".tiles")).to_contain_text("Median age in 2040")
    expect(card(page, "Members")).to_contain_text(f"{total('99007', 2040):,}")


def test_workers_householders_and_pupils_are_the_chosen_scenarios(page):
    go(page, "area=99001&scenario=low")
    yearly = "group by year order by year"
    assert drawn(page, "The labor force")["Labor force"]["y"] == pytest.approx(
        mart("sum(labor_force)", "forecast_labor_force", "99001", rest=yearly, scenario="low"),
        abs=1,
    )
    assert drawn(page, "by the householder's age")["75 and over"]["y"] == pytest.approx(
        mart(
            "sum(households)",
            "forecast_households_by_age",
            "99001",
            rest=f"and age_start >= 75 {yearly}",
            scenario="low",
        ),
        abs=1,
    )
    card(page, "Students by district").get_by_role("link").click()
    page.locator("#year").select_option("2031")
    students = build(EXAMPLE).value("""select round(students)::integer from school_scenarios
        where (scenario, area_id, year, grade) = ('low', '99001', 2031, 'total')""")
    expect(page.locator("#sentence")).to_contain_text(f"to {students:,} in 2031")
