"""The scheduler and its forecast, on plain data."""

from collections import Counter
from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise

import pytest

from exambank.study.forecast import forecast
from exambank.study.inputs import Calendar, Problem, Reviewee, Topic
from exambank.study.scheduler import marks_to_gain, plan_day
from tests.exambank.study.simulation import PAPERS, follow, newcomer

MONDAY = date(2027, 1, 4)
EXAM = MONDAY + timedelta(weeks=16)
USUAL = (120, 120, 120, 120, 120, 360, 0)
# A week away, and three single days, of which one is the Saturday of a mock.
MISSED = {MONDAY + timedelta(days=offset) for offset in (9, 19, 42, 43, 44, 45, 46, 47, 49, 80)}


def calendar(minutes=USUAL, exam=EXAM):
    return Calendar(MONDAY, exam, minutes)


def true_minutes(task, start):
    """From the bank, and not from what the task says of itself."""
    if task.problems:
        codes = set(task.codes)
        return sum(each.minutes for each in start.problems if each.code in codes)
    if task.kind == "lesson":
        return start.unread[task.lesson].minutes
    if task.kind == "mock":
        return sum(PAPERS[task.short][subject] for subject in task.subjects)
    return task.count * {"diagnostic": 4, "cards": 1 / 3}[task.kind]


def days_with(lists, kind):
    return [day for day, tasks in lists.items() if any(task.kind == kind for task in tasks)]


@pytest.fixture(scope="module")
def season():
    return follow(newcomer(diagnostic_left=30), calendar(), MISSED)


@pytest.mark.parametrize("minutes", [USUAL, (15, 0, 20, 0, 45, 50, 75), (480, 30, 600, 0, 480, 960, 5)])
def test_sixteen_weeks_with_ten_days_missed_never_give_more_than_the_days_time(minutes):
    start = newcomer(diagnostic_left=30)
    lists, _end = follow(start, calendar(minutes), MISSED)
    assert lists.pop(EXAM) == [] and len(lists) == 112
    given = {day: sum(true_minutes(task, start) for task in tasks) for day, tasks in lists.items()}
    assert all(given[day] <= minutes[day.weekday()] for day in lists)
    assert sum(given.values()) > 0.85 * 16 * sum(minutes)
    for tasks in lists.values():
        codes = [code for task in tasks for code in task.codes]
        assert len(codes) == len(set(codes))


def test_the_day_after_a_week_away_still_has_new_work(season):
    back = season[0][MONDAY + timedelta(days=50)]
    assert {"review", "new", "cards"} <= {task.kind for task in back}
    assert sum(task.minutes for task in back if task.kind == "review") <= 60


def test_the_last_fortnight_is_review(season):
    lists, begins = season[0], EXAM - timedelta(days=14)
    assert begins - timedelta(days=4) < max(days_with(lists, "new") + days_with(lists, "lesson")) < begins
    assert len([day for day in days_with(lists, "review") if day >= begins]) >= 10


def test_mocks_are_spaced_take_each_subject_in_turn_and_a_missed_one_moves(season):
    days = days_with(season[0], "mock")
    assert {day.strftime("%A") for day in days} == {"Saturday"}
    assert [(day - MONDAY).days for day in days[:3]] == [19, 26, 40]
    assert all(7 <= (later - day).days <= 14 for day, later in pairwise(days))
    sat = [task.subjects for day in days[1:] for task in season[0][day] if task.kind == "mock"]
    assert sat[:4] == [("MSTE",), ("HGE",), ("PSAD",), ("MSTE",)]


@pytest.mark.parametrize(
    ("saturday", "title"),
    [(900, "Full mock board"), (300, "Full mock paper in MSTE"), (180, "Short mock board")]
    + [(60, "Short mock paper in MSTE"), (50, "Short mock paper in HGE"), (45, None)],
)
def test_the_mock_is_the_longest_that_a_day_can_hold(saturday, title):
    tasks = plan_day(newcomer(), calendar((30, 30, 30, 30, 30, saturday, 0)), MONDAY + timedelta(days=19))
    assert next((task.title for task in tasks if task.kind == "mock"), None) == title


def test_a_lesson_comes_once_and_before_its_problems(season):
    lesson_of, read = {each.code: each.lesson for each in newcomer().problems}, []
    for task in (task for day, tasks in season[0].items() if day not in MISSED for task in tasks):
        read += [task.lesson] if task.lesson else []
        assert task.kind != "new" or {lesson_of[code] for code in task.codes} <= set(read)
    assert len(read) == len(set(read)) > 80


def test_marks_to_gain_count_each_case():
    problems = [Problem("a", 0, "", 5, cases=3, tried=2, mastered=1, missed=("x",)), Problem("b", 0, "", 5)]
    # Of four cases: one mastered, one missed, and two not tried with a 60% chance each.
    assert marks_to_gain(Topic("T", "S", 0.1, 0.6), problems) == pytest.approx(0.1 * (0 + 1 + 0.4 + 0.4) / 4)


def test_time_goes_where_the_marks_are():
    topics = [("heavy", 0.6, 0.4), ("light", 0.2, 0.4), ("heavy but known", 0.6, 0.8)]
    start = Reviewee(
        {key: Topic(name, "S", share, ability) for key, (name, share, ability) in enumerate(topics)},
        tuple(Problem(f"{key}-{n}", key, "", 5) for key in range(3) for n in range(1000)),
    )
    minutes = Counter()
    for task in plan_day(start, calendar((960,) * 7), MONDAY):
        minutes[task.topic] += task.minutes
    assert list(minutes.values()) == pytest.approx([576, 192, 192], abs=25)


def test_a_missed_case_comes_back_as_that_case():
    start = newcomer()
    missed = replace(start.problems[0], cases=3, tried=2, missed=("fixed",), last_tried=MONDAY, due=EXAM)
    start = replace(start, problems=(missed, *start.problems[1:]))
    assert plan_day(start, calendar(), MONDAY + timedelta(days=1))[0].problems == ((missed.code, "fixed"),)


def test_a_late_starter_with_nothing_to_review_gets_new_work():
    tasks = plan_day(newcomer(), calendar(exam=MONDAY + timedelta(days=10)), MONDAY)
    assert {task.kind for task in tasks} == {"lesson", "new"}


def test_the_forecast_says_about_as_much_is_left_out_as_then_is():
    start = newcomer(diagnostic_left=30)
    foreseen, (_lists, end) = forecast(start, calendar(), MONDAY, {}), follow(start, calendar())
    reached = sum(bool(each.tried) for each in end.problems)
    assert reached < 817 and foreseen.reached == pytest.approx(reached, rel=0.1)
    assert len(foreseen.weeks) == 16 and not foreseen.unopened


def test_a_small_plan_names_topics_left_out_and_a_large_one_leaves_out_nothing():
    start = newcomer()
    small = forecast(start, calendar((0, 0, 0, 0, 0, 45, 0)), MONDAY, {})
    lightest, heaviest = (pick(start.topics.values(), key=lambda each: each.share) for pick in (min, max))
    assert lightest.name in small.unopened and heaviest.name not in small.unopened
    assert not small.holds_a_mock
    assert not forecast(start, calendar((600,) * 7), MONDAY, {}).gaps
