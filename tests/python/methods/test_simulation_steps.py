"""What a step does with records, special populations and impossible input, and the median."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cohortcast.simulation.imputation import completions
from cohortcast.simulation.locality import COMPONENTS, SHORTFALLS, UNKNOWN
from cohortcast.simulation.runs import project, simulate_runs
from simulated_places import locality, register, task


def last_step(place):
    """One run's people, as {(age, sex, race): persons}, and its tallies that are not zero."""
    runs = simulate_runs(task(place))
    cells = runs.persons[0, -1]
    people = {tuple(map(int, cell)): int(cells[tuple(cell)]) for cell in np.argwhere(cells)}
    tallies = zip(COMPONENTS + SHORTFALLS, runs.tallies[0, -1].tolist(), strict=True)
    return people, {name: count for name, count in tallies if count}


@pytest.mark.parametrize(
    ("others", "taken"),
    [
        ([(70, 0, 0), (71, 0, 0), (70, 1, 0), (70, 0, 1)], (70, 0, 0)),
        ([(68, 0, 0), (73, 0, 0), (70, 1, 0), (70, 0, 1)], (68, 0, 0)),
        ([(76, 0, 0), (70, 1, 0), (75, 0, 1)], (75, 0, 1)),
        ([(76, 0, 0), (66, 1, 1)], (66, 1, 1)),
        ([(3, 0, 0), (20, 1, 1)], (20, 1, 1)),
    ],
)
def test_a_death_record_takes_the_nearest_person(others, taken):
    place = locality(dict.fromkeys(others, 1), races=2, death_records=[[0, 70, 0, 0, 1]])
    people, tallies = last_step(place)
    assert set(people) == {(age + 1, sex, race) for age, sex, race in set(others) - {taken}}
    assert tallies == {"deaths": 1} | ({} if taken == (70, 0, 0) else {"near_matches": 1})


def test_a_multiracial_person_matches_a_record_by_the_bridges_share():
    match = [[1, 0.5, 0], [0, 0.5, 1], [1, 1, 1]]
    people = {(70, 0, race): 10_000 for race in range(3)}
    place = locality(people, races=3, race_match=match, death_records=[[0, 70, 0, 0, 300]])
    died = 10_000 - simulate_runs(task(place, runs=200)).persons[:, 0, 71, 0].mean(axis=0)
    assert died == pytest.approx([200, 100, 0], abs=2)


def test_birth_records_keep_what_they_state_and_an_infants_death_takes_a_newborn():
    children = np.repeat(np.eye(2)[:, None], 2, axis=1)
    children[0, 1] = [0, 1]
    births = [
        [0, 30, 0, 0, UNKNOWN, 1, 3],
        [0, 30, 0, 1, 1, UNKNOWN, 2],
        [0, 30, 0, 1, 0, UNKNOWN, 4],
    ]
    place = locality(
        {}, races=2, child_race=children, birth_records=births, death_records=[[0, 0, 1, 0, 1]]
    )
    assert last_step(place) == (
        {(0, 0, 1): 3, (0, 1, 1): 2, (0, 1, 0): 3},
        {"births": 9, "deaths": 1},
    )


def test_male_birth_share_sets_the_sex_of_every_birth_that_states_none():
    records = [[0, 30, 0, UNKNOWN, 0, 0, 5000], [0, 30, 0, 0, 0, 0, 1000]]
    place = locality({}, births=[5000], birth_records=records)._replace(male_birth_share=0.8)
    people, _ = last_step(place)
    assert [people[0, 0, 0], people[0, 1, 0]] == pytest.approx([3000, 8000], abs=120)


def test_special_populations_face_no_events_and_do_not_age():
    inmates, students = {(85, 1, 0): 500}, {(20, 0, 0): 900}
    place = locality({}, steps=30, vital=True, group_quarters=inmates, students=students)
    assert last_step(place) == (inmates | students, {})


def test_special_populations_are_resized_within_the_observed_net_migration():
    place = locality(
        {(40, 0, 0): 100},
        group_quarters={(30, 1, 0): 10},
        students={(20, 0, 0): 50},
        special_sizes=[[0, 45, 40]],
        in_window=[True],
        net_persons=[5],
        estimate=[160],
    )
    assert last_step(place) == (
        {(41, 0, 0): 75, (30, 1, 0): 45, (20, 0, 0): 40},
        {"net_migration": 5, "adjustment": -5},
    )


def test_events_beyond_the_household_population_are_left_out_and_counted():
    people, inmates = {(40, 0, 0): 3, (90, 1, 0): 2}, {(30, 1, 0): 7}
    assert last_step(locality(people, group_quarters=inmates, deaths=[9])) == (
        inmates,
        {"deaths": 5, "unmet_deaths": 4},
    )
    assert last_step(locality(people, group_quarters=inmates, net_persons=[-8])) == (
        inmates,
        {"net_migration": -5, "unmet_departures": 3},
    )


@pytest.mark.parametrize(("first_present", "age"), [(0, 21), (1, 22), (2, 23), (3, 24)])
def test_arrivals_come_from_the_first_pool_that_has_their_age(first_present, age):
    this_year, all_years, residents, reserve = (
        {(20 + pool, 0, 0): 1} if pool >= first_present else {(60, 0, 0): 1} for pool in range(4)
    )
    place = locality(
        residents,
        donors=[register(all_years), register(this_year)],
        donor_pool=[1],
        reserve=[register(reserve)] * 3,
        arrivals=np.eye(16)[4],
        net_persons=[10],
    )
    people, tallies = last_step(place)
    assert people[age, 0, 0] == (11 if age == 23 else 10)
    assert tallies == {"net_migration": 10} | ({"borrowed_donors": 10} if age == 24 else {})


def each_step(values):
    return st.lists(values, min_size=3, max_size=3)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(
    people=st.dictionaries(
        st.tuples(st.integers(0, 100), st.integers(0, 1), st.integers(0, 1)), st.integers(0, 200)
    ),
    births=each_step(st.integers(UNKNOWN, 30)),
    deaths=each_step(st.integers(UNKNOWN, 300)),
    net_persons=each_step(st.floats(-500, 500)),
    estimate=st.tuples(st.integers(UNKNOWN, 400), st.just(UNKNOWN), st.just(UNKNOWN)),
    special_sizes=each_step(each_step(st.integers(0, 80))),
    newer=st.integers(UNKNOWN, 400),
    runs=st.integers(1, 4),
)
def test_no_one_is_lost_or_made_without_a_line_in_the_components(people, newer, runs, **steps):
    flows = {"arrivals": np.arange(16), "departure_rate": np.full(16, 0.2)}
    place = locality(people, 3, 2, in_window=[1, 0, 0], fraction=[0.25, 1, 1], **flows, **steps)
    benchmarks = {
        "newer_estimates": np.array([UNKNOWN, newer, UNKNOWN]),
        "newer_births": np.array([UNKNOWN, 9, 9]),
    }
    work = task(place, runs, **benchmarks)
    simulated, published = simulate_runs(work), project(work)
    each_run = zip(simulated.persons, simulated.tallies, strict=True)
    for persons, tallies in [*each_run, (published.persons, published.components)]:
        totals = persons.sum(axis=(1, 2, 3))
        assert persons.min() >= 0
        assert (totals == place.start.sum() + np.cumsum(tallies[:, :4] @ [1, -1, 1, 1])).all()
        assert steps["estimate"][0] in (UNKNOWN, totals[0])
    assert newer in (UNKNOWN, published.persons[1].sum())


def test_the_published_components_are_the_medians_of_the_runs():
    work = task(locality(50, steps=10, vital=True, net_rate=[0.003] * 10), runs=9)
    runs, published = simulate_runs(work), project(work)
    assert (published.components == np.median(runs.tallies[..., :4], axis=0)).all()
    assert abs(published.persons - np.median(runs.persons, axis=0)).max() <= 2
    assert len(set(published.run_totals[-1])) > 5


def test_the_median_keeps_a_race_whose_cells_are_mostly_empty():
    people = {(age, sex, 0): 20 for age in range(80) for sex in (0, 1)}
    people |= {(age, 0, 1): 1 for age in range(15, 35)}
    work = task(locality(people, steps=40, races=2, vital=True), runs=9)
    rare = simulate_runs(work).persons[:, -1, :40, :, 1]
    assert np.median(rare, axis=0).sum() < 0.7 * rare.sum() / 9
    assert project(work).persons[-1, :40, :, 1].sum() == pytest.approx(rare.sum() / 9, rel=0.2)


def test_a_newer_estimate_moves_the_newborn_cohort_and_adults_for_good():
    place = locality(100, steps=8, vital=True)
    plain = project(task(place, runs=3))
    estimates, births = np.full((2, 8), UNKNOWN)
    estimates[2], births[2] = plain.persons[2].sum() + 500, plain.components[2, 0] - 30
    newer = project(task(place, runs=3, newer_estimates=estimates, newer_births=births))

    gaps = (newer.persons - plain.persons).sum(axis=(2, 3))
    assert not gaps[:2].any()
    assert (gaps[2:, :25] == -30 * np.eye(6, 25)).all()
    assert (gaps[2:, 25:].sum(axis=1) == 530).all()
    assert (newer.components - plain.components == np.outer(np.eye(8)[2], [-30, 0, 0, 530])).all()
    assert (newer.run_totals - plain.run_totals)[2:].tolist() == [[500] * 3] * 6


def impute(rng, records):
    ones = np.ones(len(records), np.int64)
    completed, choices = completions(rng, records, ones)
    return completed[choices.draw(rng, np.arange(len(records)), ones) > 0]


def test_imputation_keeps_what_is_known_and_draws_the_rest_from_like_records():
    rng = np.random.default_rng(3)
    sex = rng.integers(0, 2, 6000)
    age = 85 - 20 * sex + rng.integers(-5, 6, 6000)
    race = rng.choice(3, 6000, p=[0.8, 0.15, 0.05])
    truth = np.column_stack([age, sex, race, np.full(6000, UNKNOWN)])
    records = np.where(rng.random(truth.shape) < 0.2, UNKNOWN, truth)
    complete = impute(np.random.default_rng(1), records)

    assert (complete == records)[records != UNKNOWN].all()
    assert (complete[:, :3] != UNKNOWN).all()
    assert (complete[:, 3] == UNKNOWN).all()
    lacks_sex_only = (records[:, 1] == UNKNOWN) & (records[:, 0] != UNKNOWN)
    assert (complete[:, 1] == sex)[lacks_sex_only].mean() > 0.95
    drawn = complete[records[:, 2] == UNKNOWN, 2]
    assert np.bincount(drawn) / len(drawn) == pytest.approx([0.8, 0.15, 0.05], abs=0.03)
    assert (impute(np.random.default_rng(1), records) == complete).all()
