"""The three kinds of question, and how an answer to each is judged."""

import traceback
from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from inspect import signature
from typing import Any, Literal

import numpy as np

from bhteach.marking.slips import BY_UNIT, Slip


@dataclass(frozen=True)
class Verdict:
    """What `check` tells the learner."""

    status: Literal["passed", "wrong", "error", "untried"]
    message: str
    slip: str | None = None


UNTRIED = Verdict("untried", "Put your answer in place of the three dots, and run the cell again.")


def _numbers(answer: Any) -> np.ndarray | None:
    """The answer as an array of real numbers, or None if it is something else."""
    try:
        array = np.asarray(answer)
    except ValueError:
        return None
    return array.astype(float) if array.dtype.kind in "iuf" else None


def _named(slip: Slip, lead: str = "") -> Verdict:
    return Verdict("wrong", f"{lead}This looks like a known slip: {slip.name}. {slip.advice}", slip.name)


def _direction(given: np.ndarray, right: np.ndarray) -> str:
    if given.shape != right.shape:
        return f"{given.size} number{'s' * (given.size != 1)} where {right.size} should be"
    if np.isnan(given).any():
        return "not a number: look for 0/0, or the logarithm or root of a negative number"
    return "too high" if (given >= right).all() else "too low" if (given <= right).all() else "not right"


@dataclass(frozen=True, kw_only=True)
class Number:
    """One number. It passes within ``tolerance``, which is 1% of the right value unless given."""

    right: float
    unit: str = ""
    tolerance: float | None = None
    slips: Mapping[Slip, float] = field(default_factory=dict)
    hints: Sequence[str]
    praise: str = ""

    def matches(self, given: float, target: float, scale: float = 1.0) -> bool:
        tolerance = 0.01 * abs(target) if self.tolerance is None else self.tolerance * scale
        return given == target or bool(np.isfinite(target) and abs(given - target) <= tolerance * (1 + 1e-9))

    def judge(self, answer: Any) -> Verdict:
        if answer is ... or answer is None:
            return UNTRIED
        if isinstance(answer, tuple) and len(answer) == 2 and all(isinstance(part, int) for part in answer):
            return _named(Slip("decimal comma", "Python needs a decimal point: write 0.5, not 0,5."))
        array = _numbers(answer)
        if array is None or array.size != 1:
            return Verdict("wrong", "Give one number, with no quotation marks and no unit.")
        given = array.item()
        if self.matches(given, self.right):
            return Verdict("passed", self.praise)
        for slip, value in self.slips.items():
            if self.matches(given, value):
                return _named(slip)
        for slip, factor in BY_UNIT.get(self.unit, {}).items():
            if self.matches(given, self.right * factor, factor):
                return _named(slip)
        return Verdict("wrong", f"{given:.6g} is {_direction(np.array(given), np.array(self.right))}.")


@dataclass(frozen=True, kw_only=True)
class Function:
    """A function that must agree with ``right`` on each of ``trials``, which are tuples of arguments."""

    right: Callable[..., Any]
    trials: Sequence[tuple[Any, ...]]
    unit: str = ""
    rtol: float = 1e-4
    slips: Mapping[Slip, Callable[..., Any]] = field(default_factory=dict)
    hints: Sequence[str]
    praise: str = ""

    def judge(self, answer: Any) -> Verdict:
        if answer is ... or answer is None:
            return UNTRIED
        if not callable(answer):
            return Verdict("wrong", "Give check() the function itself: its name, with no brackets after it.")
        results = []
        for trial in self.trials:
            try:
                with np.errstate(all="ignore"):
                    result = answer(*deepcopy(trial))
            except Exception as error:
                return Verdict("error", f"{self._inputs(trial)} your function stopped{_place(error, answer)}")
            if result is ...:
                return UNTRIED
            if result is None:
                return Verdict(
                    "wrong", "Your function gives nothing back. Does its last line begin with return?"
                )
            if (numbers := _numbers(result)) is None:
                return Verdict(
                    "wrong", f"{self._inputs(trial)} your function gives something that is no number."
                )
            results.append(numbers)
        return self._compare(results)

    def _compare(self, results: list[np.ndarray]) -> Verdict:
        def misses(function: Callable[..., Any], factor: float = 1.0) -> list[int]:
            with np.errstate(all="ignore"):
                targets = [factor * np.asarray(function(*trial), dtype=float) for trial in self.trials]
            return [
                i
                for i, (given, target) in enumerate(zip(results, targets, strict=True))
                if given.shape != target.shape
                or not np.allclose(given, target, self.rtol, 1e-12, equal_nan=True)
            ]

        if not (wrong := misses(self.right)):
            return Verdict(
                "passed", f"Your function is right on all {len(results)} trials. {self.praise}".strip()
            )
        for slip, function in self.slips.items():
            if not misses(function):
                return _named(slip)
        for slip, factor in BY_UNIT.get(self.unit, {}).items():
            if not misses(self.right, factor):
                return _named(slip)
        trial, given = self.trials[wrong[0]], results[wrong[0]]
        direction = _direction(given, np.asarray(self.right(*trial), dtype=float))
        return Verdict(
            "wrong", f"{self._inputs(trial)} your function gives {_short(given)}, which is {direction}."
        )

    def _inputs(self, trial: tuple[Any, ...]) -> str:
        pairs = zip(signature(self.right).parameters, trial, strict=False)
        return "With " + ", ".join(f"{name} = {_short(value)}" for name, value in pairs) + ","


def _short(value: Any) -> str:
    numbers = _numbers(value)
    if numbers is None:
        return repr(value)
    return np.array2string(numbers, separator=", ", threshold=8, formatter={"all": "{:.6g}".format})


def _place(error: Exception, function: Callable[..., Any]) -> str:
    """Say where in the learner's own code the error arose, and what it was."""
    home = getattr(getattr(function, "__code__", None), "co_filename", None)
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == home]
    where = f" at line {frames[-1].lineno} of its cell, “{frames[-1].line}”" if frames else ""
    advice = (
        " A power is written ** in Python, not ^." if "for ^" in str(error) or "xor" in str(error) else ""
    )
    return f"{where}. Python said: {type(error).__name__}: {str(error).rstrip('.')}.{advice}"


@dataclass(frozen=True, kw_only=True)
class Option:
    """One of a few words or letters. ``others`` gives each wrong one, and why it is wrong."""

    right: str
    others: Mapping[str, str]
    hints: Sequence[str]
    praise: str = ""

    def judge(self, answer: Any) -> Verdict:
        if answer is ... or answer is None:
            return UNTRIED
        given = str(answer).strip().casefold()
        if given == self.right.casefold():
            return Verdict("passed", self.praise)
        for option, reason in self.others.items():
            if given == option.casefold():
                return Verdict("wrong", reason)
        options = ", ".join(f'"{option}"' for option in sorted([self.right, *self.others]))
        return Verdict("wrong", f"Answer with one of {options}, in quotation marks.")


Question = Number | Function | Option
