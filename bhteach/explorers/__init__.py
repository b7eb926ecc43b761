"""Controls wired to a figure. Each explorer needs no argument and returns a widget."""

import re
from importlib import import_module
from pathlib import Path
from typing import Any

_HOMES = {
    name: path.stem
    for path in sorted(Path(__file__).parent.glob("[a-z]*.py"))
    for name in re.findall(r"^def ([a-z]\w*)\(\) -> Explorer", path.read_text(encoding="utf-8"), re.M)
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name == "CATALOGUE":
        for each in __all__:
            __getattr__(each)
        return import_module(f"{__name__}._base").CATALOGUE
    if name not in _HOMES:
        raise AttributeError(f"There is no explorer {name!r}.")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
