"""The Census Bureau's and other publishers' own files."""

import pytest

from harness import replay, shared

pytestmark = pytest.mark.real_data

METHODS = ["hamilton_perry"]
STATE_AGES = """select age_start, sum(population) from hamilton_perry.ages
    where launch_id = 'current' and year = 2030 group by age_start"""


@pytest.fixture(scope="module")
def census():
    settings = {"regions": ["02", "08", "09", "35", "51"]}
    return replay(
        shared("census"),
        METHODS,
        settings,
        upto=[
            "hamilton_perry__totals",
            "hamilton_perry__ages",
            "method_reports",
            "input_findings",
        ],
    )


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    """Each sample, under a name that tells nothing."""
    folder = tmp_path_factory.mktemp("renamed")
    for number, path in enumerate(sorted(shared("publishers").iterdir())):
        (folder / f"download {number}").symlink_to(path)
    upto = [f"input_{name}" for name in ("ages", "births", "deaths", "reference_mortality")]
    return replay(folder, METHODS, upto=upto)


def test_virginia_in_2030_is_the_published_total(census):
    sql = """select population from hamilton_perry.totals
        where launch_id = 'current' and area_id = '51' and year = 2030"""
    assert census.value(sql) == pytest.approx(9_060_432.76, rel=1e-4)


def test_virginias_ages_are_those_of_the_prepared_dataset(census):
    prepared = dict(
        replay(shared("virginia"), METHODS, upto=["hamilton_perry__ages"]).rows(STATE_AGES)
    )
    ages = dict(census.rows(STATE_AGES.replace("where", "where region_id = '51' and")))
    assert len(ages) == 18
    assert ages == pytest.approx(prepared, rel=0.005)


def test_todays_counties_add_up_to_their_state_at_every_date(census):
    gaps = census.rows(
        """select abs(sum(if(level = 'region', -population, population))) from inputs.input_totals
        where region_id != '09' group by region_id, date"""
    )
    assert len(gaps) == 4 * 28
    assert max(gaps) < (0.01,)


def test_alaska_runs_and_connecticut_says_why_it_cannot(census):
    status = dict(census.rows("select region_id, status from results.method_reports"))
    assert (status["02"], status["09"]) == ("ran", "skipped")
    message = census.value("select message from inputs.input_findings where area_id = '09'")
    assert "Fairfield County" in message


def test_dona_ana_keeps_its_name(census):
    name = census.value("select area_name from inputs.input_areas where area_id = '35013'")
    assert name == "Doña Ana County"


def test_every_sample_is_known_by_its_header(samples):
    assert samples.rows("from staging.stg_file_findings") == []
    assert samples.value("select count(*) from raw.files") == len(
        list(shared("publishers").iterdir())
    )


def test_the_vintage_of_year_codes_is_told_from_the_figures(samples):
    assert samples.rows(
        """select region_id, min(year(date)), max(year(date)), count(distinct race)
        from inputs.input_ages where level = 'locality' group by region_id order by region_id"""
    ) == [
        ("06", 2010, 2019, 7),
        ("10", 2020, 2023, 0),
        ("33", 2010, 2019, 0),
        ("40", 2000, 2010, 0),
    ]


def test_a_states_deaths_cover_each_age_once(samples):
    assert (
        samples.rows(
            """select count(*), count(exposure), sum(age_end - age_start + 1), max(age_start)
        from inputs.input_deaths where area_id = '40' group by sex"""
        )
        == [(19, 19, 85, 85)] * 2
    )


def test_survival_ratios_give_about_the_probabilities_of_social_security(samples):
    ratios = samples.frame(
        """select any_value(qx) filter (source = 'census_2023')
            / any_value(qx) filter (source = 'ssa_2020') as ratio
        from inputs.input_reference_mortality where year = 2025 and age in (0, 50, 65, 80)
        group by sex, age"""
    ).ratio
    assert len(ratios) == 8
    assert ratios.between(0.75, 1.25).all()
