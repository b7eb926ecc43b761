"""`check`: judge an answer and tell the learner at once."""

from html import escape
from typing import Any

from bhteach.marking.keys import question
from bhteach.marking.record import record_pass

_HEADINGS = {
    "passed": ("✓", "correct", "#009E73"),
    "wrong": ("✗", "not right yet", "#D55E00"),
    "error": ("✗", "your code has an error", "#D55E00"),
    "untried": ("○", "not tried yet", "#8C8C8C"),
}


def check(exercise: str, answer: Any) -> None:
    """Say whether ``answer`` is right for an exercise such as "2.1", and offer hints if it is not."""
    from IPython.display import display  # slow to import, and of no use to a script that only computes

    asked = question(exercise)
    verdict = asked.judge(answer)
    sign, words, colour = _HEADINGS[verdict.status]
    heading = f"{sign} Exercise {exercise}: {words}."
    if verdict.status == "passed":
        record_pass(exercise)

    hints = "" if verdict.status == "passed" else _nested(list(asked.hints))
    style = f"border-left:5px solid {colour};padding:0.4em 0.8em"
    html = (
        f'<div class="tex2jax_ignore mathjax_ignore" style="{style}">'
        f"<strong>{heading}</strong> {escape(verdict.message)}{hints}</div>"
    )
    result = {"exercise": exercise, "status": verdict.status, "slip": verdict.slip}
    shown = _Shown(f"{heading} {verdict.message}".strip(), html)
    display(shown, metadata={"bhteach": result})


def _nested(hints: list[str], number: int = 1) -> str:
    """Each hint is folded inside the one before, so that they open in order."""
    if not hints:
        return ""
    later = _nested(hints[1:], number + 1)
    return f"<details><summary>Hint {number}</summary>{escape(hints[0])}{later}</details>"


class _Shown:
    def __init__(self, text: str, html: str) -> None:
        self._text, self._html = text, html

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        return self._html
