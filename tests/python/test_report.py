"""The report in a real browser: what it shows is what the marts hold."""

import csv
from contextlib import contextmanager

import pytest
from benchmarks.browser import CHROMIUM, chromium
from playwright.sync_api import expect

from altered import FORMULA, MARKUP, ODD_SCENARIO, altered_example
from cohortcast.report import write_report
from harness import EXAMPLE, build

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="there is no chromium on PATH")
# A limit for a hang on a busy machine, and no measure of speed.
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@contextmanager
def opened(browser, warehouse):
    """The warehouse's report. Any error in it, and any request from it, fails the test."""
    address = write_report(warehouse, warehouse.with_suffix(".html")).as_uri()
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
    with opened(browser, altered_example(tmp_path_factory.mktemp("report") / "w.duckdb")) as both:
        yield both


@pytest.fixture
def page(example):
    page, problems = example
    page.set_viewport_size({"width": 1280, "height": 900})
    go(page, "area=99")
    yield page
    assert not problems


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


def mart(columns, table, area, method="ensemble", rest="order by year", scenario="baseline"):
    sql = f"select {columns} from {table} where area_id = ? and method = ? and scenario = ? {rest}"
    values = [value for (value,) in build(EXAMPLE).rows(sql, area, method, scenario)]
    assert values
    return values


def total(area, year, method="ensemble", scenario="baseline"):
    return mart("persons", "projection_totals", area, method, f"and year = {year}", scenario)[0]


def test_pick_a_locality_and_move_the_slider_by_keyboard(page):
    page.get_by_role("combobox", name="Find an area").focus()
    page.keyboard.type("alder")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(2)
    for key in ("ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text("Alder County")
    expect(page.locator("#sentence")).to_contain_text(f"to {total('99001', 2050):,} in 2050")
    assert page.url.endswith("#area=99001")

    page.get_by_role("slider").press("ArrowLeft")
    expect(page.locator("#pyramid-year")).to_have_text(f"2045 · {total('99001', 2045):,} people")
    women = "and year = 2045 and sex = 'female' order by age_start"
    assert drawn(page, "Population by age and sex")["Female"]["x"] == mart(
        "persons", "projection_by_age_sex", "99001", rest=women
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


def test_charts_and_their_downloads_hold_the_marts_figures(page):
    go(page, "area=99001")
    outlook = drawn(page, "Population, past and projected")
    assert outlook["Ensemble"]["y"] == mart("persons", "projection_totals", "99001")
    assert outlook["80% range"]["y"] == mart(
        "round(upper_bound)",
        "projection_intervals",
        "99001",
        rest="and coverage = 0.8 order by year",
    )
    last = downloaded(page, "Population, past and projected")[-1]
    assert int(last["Ensemble"]) == total("99001", last["Year"])

    method = "cohort_component"
    assert drawn(page, "Births, deaths and migration")["Births"]["y"] == pytest.approx(
        mart("births / 5", "components_of_change", "99001", method), abs=0.1
    )
    assert drawn(page, "Fertility")["Total fertility rate"]["y"] == pytest.approx(
        mart("max(tfr)", "fertility_rates", "99001", method, "group by year order by year"),
        abs=1e-3,
    )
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
            "select persons from projection_totals where method = 'ensemble' and year = 2050 "
            f"and level = 'locality' order by persons {direction}"
        )
        assert shown == [f"{persons:,}" for (persons,) in expected]
    table.get_by_role("link", name="Gable County").press("Enter")
    expect(page.locator("h1")).to_have_text("Gable County")
    expect(page.locator("h1")).to_be_focused()


def test_names_stay_text(page):
    names = {row["Name"] for row in downloaded(page, "Every locality")}
    assert {MARKUP, f"'{FORMULA}"} <= names
    page.locator("#search").fill("</script>")
    page.get_by_role("listbox").get_by_role("option").click()
    expect(page.locator("h1")).to_have_text(MARKUP)
    drawn(page, "Scenarios side by side")
    card(page, "Scenarios side by side").locator(".chart").hover()
    expect(page.locator(".hoverlayer", has_text=ODD_SCENARIO)).to_have_count(1)
    assert f"'{ODD_SCENARIO}" in downloaded(page, "Scenarios side by side")[0]
    assert page.locator("main b").count() == 0


def test_every_chart_is_drawn_for_print_and_fits_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    drawn(page, "Population by age and sex")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator(".chart:not(:has(.trace))").count() > 0
    assert page.pdf().startswith(b"%PDF")
    expect(page.locator(".chart:not(:has(.trace))")).to_have_count(0)
    expect(card(page, "Normal Q-Q plot").locator(".point")).to_have_count(20)


@pytest.mark.parametrize("area", ["99", "99009", "9910000", "9920000"])
def test_no_page_shows_a_broken_value(page, area):
    go(page, f"area={area}")
    text = page.locator("main").inner_text()
    assert not [word for word in ("NaN", "undefined", "null", "Infinity", "∞") if word in text]


def test_a_section_without_data_is_left_out(browser, page, tmp_path):
    expect(page.locator("h2")).to_have_count(7)
    go(page, "area=9910000")
    expect(page.locator("h2")).to_have_text(["Growth", "Behind the figures"])
    unprojected = altered_example(
        tmp_path / "w.duckdb", where={"method": "false", "model": "false"}
    )
    with opened(browser, unprojected) as (bare, _):
        expect(bare.locator("h2")).to_have_text(["Growth", "Localities", "Behind the figures"])
        expect(bare.locator("#sentence")).to_contain_text("people in 2024")
