"""Every answer key: it accepts the right answer, refuses near misses, and tells its slips apart."""

import re

import numpy as np
import pytest

from bhteach.marking.keys import lessons, question
from bhteach.marking.questions import Function, Number, Option

ALL = {
    name: asked for key in lessons() for name, asked in (getattr(key, "WARM_UP", {}) | key.QUESTIONS).items()
}


def every(kind):
    return pytest.mark.parametrize("name", [name for name, asked in ALL.items() if isinstance(asked, kind)])


@every(object)
def test_the_right_answer_passes_and_none_is_untried(name):
    asked = question(name)
    assert asked.judge(asked.right).status == "passed"
    assert asked.judge(...).status == "untried"
    assert asked.hints


@every(Number | Function)
def test_each_slip_is_named_for_what_it_is(name):
    for slip, answer in ALL[name].slips.items():
        assert ALL[name].judge(answer).slip == slip.name


@every(Number)
def test_a_number_far_off_is_refused_and_no_hint_gives_it_away(name):
    asked = ALL[name]
    assert {asked.judge(asked.right * factor).status for factor in (0.7, 1.3, np.nan)} == {"wrong"}
    decimals = [float(word) for hint in asked.hints for word in re.findall(r"\d+\.\d\d+", hint)]
    assert [value for value in decimals if abs(value / asked.right - 1) < 0.005] == []


@every(Function)
def test_a_constant_or_a_function_one_percent_off_is_refused(name):
    asked = ALL[name]
    assert asked.judge(lambda *_: asked.right(*asked.trials[0])).status == "wrong"
    assert asked.judge(lambda *inputs: 1.01 * np.asarray(asked.right(*inputs))).status == "wrong"


@every(Option)
def test_each_wrong_option_gets_its_reason(name):
    for option, reason in ALL[name].others.items():
        verdict = ALL[name].judge(option.upper())
        assert (verdict.status, verdict.message) == ("wrong", reason)
