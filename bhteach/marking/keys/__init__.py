"""The answer keys. ``lessonNN.py`` names its ``NOTEBOOK`` and lists its ``QUESTIONS`` by exercise.

A right answer is computed from the model, never typed in. An exercise keeps its id in every release.
"""

import pkgutil
from importlib import import_module
from types import ModuleType

from bhteach.marking.questions import Question


def _names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__))


def lessons() -> list[ModuleType]:
    """The key of every lesson, in order."""
    return [import_module(f"{__name__}.{name}") for name in _names()]


def exercise_ids() -> list[str]:
    """Every checked exercise, in order. "2.1" is the first of lesson 02."""
    return [exercise for key in lessons() for exercise in key.QUESTIONS]


def question(exercise: str) -> Question:
    """Look up one exercise, or a lesson's own ``WARM_UP`` question, which counts for nothing."""
    name = "lesson" + str(exercise).partition(".")[0].zfill(2)
    key = import_module(f"{__name__}.{name}") if name in _names() else None
    known = {**getattr(key, "WARM_UP", {}), **getattr(key, "QUESTIONS", {})}
    if exercise not in known:
        examples = ", ".join(f'"{name}"' for name in known or ["2.1"])
        raise ValueError(
            f"There is no exercise {exercise!r}. Name it in quotation marks, such as {examples}."
        )
    return known[exercise]
