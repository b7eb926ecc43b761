import json

import numpy as np
import pytest

from bhteach import check, progress
from bhteach.marking import exercise_ids
from bhteach.marking.blanks import blank
from bhteach.marking.keys import question
from bhteach.marking.questions import Function, Number

HALF = Number(right=0.5, unit="fraction", hints=["Think."])
SQUARE = Function(right=lambda x: x**2, trials=[(2.0,), (3.0,)], hints=["Think."])


@pytest.mark.parametrize("answer", [0.5, 0.504, np.float32(0.5), np.array([0.5])])
def test_a_right_number_in_any_dress(answer):
    assert HALF.judge(answer).status == "passed"


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (0.6, "too high"),
        (0.4, "too low"),
        (50, "percent for a fraction"),
        ((0, 5), "decimal point"),
        ("0.5", "no quotation marks"),
        (True, "Give one number"),
        ([0.5, 0.5], "Give one number"),
        (np.nan, "not a number"),
    ],
)
def test_a_wrong_number_is_explained(answer, words):
    verdict = HALF.judge(answer)
    assert verdict.status == "wrong"
    assert words in verdict.message


@pytest.mark.parametrize(
    ("answer", "status", "words"),
    [
        (lambda x: 2 * x, "wrong", "With x = 3, your function gives 6, which is too low"),
        (lambda x: None, "wrong", "return"),
        (lambda x: ..., "untried", "three dots"),
        (4.0, "wrong", "the function itself"),
        (lambda: 1, "error", "TypeError"),
    ],
)
def test_a_wrong_function_is_explained(answer, status, words):
    verdict = SQUARE.judge(answer)
    assert verdict.status == status
    assert words in verdict.message


def test_an_error_in_the_learners_function_is_reported_with_its_line():
    def square(x):
        return x ^ 2

    message = SQUARE.judge(square).message
    assert f"line {square.__code__.co_firstlineno + 1} of its cell, “return x ^ 2”" in message
    assert "A power is written **" in message


def test_the_learners_text_stays_text(monkeypatch):
    def broken(*_):
        raise ValueError("<script>")

    shown = []
    monkeypatch.setattr("IPython.display.display", lambda item, **_: shown.append(item._repr_html_()))
    check("2.3", broken)
    assert "&lt;script&gt;" in shown[0]


@pytest.mark.parametrize("name", ["2.99", 2.1, "x", "../2.1"])
def test_an_unknown_exercise(name):
    with pytest.raises(ValueError, match="There is no exercise"):
        check(name, 1)


@pytest.mark.parametrize(
    "source", ["### BEGIN SOLUTION\nx = 1", "### BEGIN SOLUTION\nf(1)\n### END SOLUTION"]
)
def test_a_solution_that_cannot_be_blanked_is_refused(source):
    with pytest.raises(ValueError, match="solution"):
        blank(source)


@pytest.fixture
def record(tmp_path, monkeypatch):
    for name in (".bhteach", "exercises", "solutions"):
        (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path / "exercises")
    return tmp_path / ".bhteach/progress.json"


def answer(exercise):
    check(exercise, question(exercise).right)


def test_progress_keeps_passes_and_says_what_is_next(record):
    first, second, *others = exercise_ids()
    answer(first)
    answer(first)
    check(first, -1)
    assert json.loads(record.read_text()) == {"version": 1, "passed": [first]}
    assert f"Next: exercise {second}," in repr(progress())
    for exercise in (second, *others):
        answer(exercise)
    assert "Every exercise has passed" in repr(progress())


def test_running_the_solutions_earns_nothing(record, monkeypatch):
    monkeypatch.chdir("../solutions")
    answer("2.1")
    assert not record.exists()


@pytest.mark.parametrize("damage", [b"", b"{", b"[]", b"\xff\xfe\x00", b'{"version": 1, "passed": 3}'])
def test_a_damaged_record_blocks_nothing_and_is_kept(record, damage):
    record.write_bytes(damage)
    assert "damaged" in repr(progress())
    answer("2.1")
    assert json.loads(record.read_text())["passed"] == ["2.1"]
    assert record.with_suffix(".damaged-1.json").read_bytes() == damage


def test_a_record_from_a_later_release_is_left_alone(record):
    record.write_text(later := '{"version": 2, "passed": []}')
    answer("2.1")
    assert record.read_text() == later
