"""Checking a learner's answers, remembering passes, and making the exercises from the solutions."""

from bhteach.marking.feedback import check
from bhteach.marking.keys import exercise_ids
from bhteach.marking.record import progress

__all__ = ["check", "exercise_ids", "progress"]
