"""Beverton and Holt's yield-per-recruit model, and the tools of the course that teaches it.

Each name loads when it is first used, so the commands start quickly and the model needs no Matplotlib.
"""

from importlib import import_module
from typing import Any

_HOMES = {
    "Stock": "model.stock:Stock",
    "age": "model.age",
    "relative": "model.relative",
    "selection": "model.selection",
    "mortality": "model.mortality",
    "uncertainty": "model.uncertainty",
    "thompson_bell": "model.thompson_bell",
    "recruitment": "model.recruitment",
    "assess": "model.assessment:assess",
    "read_lengths": "data.lengths:read_lengths",
    "stocks": "data.stocks",
    "published": "data.published",
    "check": "marking:check",
    "cross_check": "tables:cross_check",
    "progress": "marking:progress",
    "table": "tables:table",
    "write_report": "report:write_report",
    "explorers": "explorers",
    "figures": "figures",
}
__all__ = list(_HOMES)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'bhteach' has no attribute {name!r}")
    module, _, attribute = _HOMES[name].partition(":")
    home = import_module(f"bhteach.{module}")
    return getattr(home, attribute) if attribute else home
