"""From a key press to the new picture in Chromium, against `interact`."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import nbformat

from bhteach import table
from bhteach.tables import Table
from tools.browser import CHROMIUM, Lab, laptop, serving

_CELLS = [
    "from bhteach import explorers\nexplorers.catch_by_age()",
    """%matplotlib inline
from ipywidgets import interact
from bhteach import figures, stocks

@interact(F=(0, 1.5, 0.02))
def baseline(F=0.6):
    figure, axes = figures.panels(2)
    figures.catch.catch_by_age(axes, stocks.plaice.stock, F, 4)
    display(figure)""",
]
# Note the time of the key press, and of the moment when a picture in the cell has loaded.
_STOPWATCH = """cell => {
    cell.addEventListener("keydown", () => { cell.start = performance.now(); cell.taken = 0 }, true);
    cell.addEventListener("load", () => { cell.taken ||= performance.now() - cell.start }, true);
}"""


def measure() -> Iterator[Table | str]:
    if CHROMIUM is None:
        yield "Not measured: Chromium is not installed."
        return
    with TemporaryDirectory() as name, serving(Path(name), "start") as address, laptop() as page:
        page.set_viewport_size({"width": 1366, "height": 1600})
        lab = Lab(page, address, Path(name, "my-course"))
        notebook = nbformat.read(lab.folder / "notebooks/00_start_here.ipynb", 4)
        notebook.cells = [nbformat.v4.new_code_cell(source) for source in _CELLS]
        nbformat.write(notebook, lab.folder / "race.ipynb")
        lab.open("race.ipynb")
        lab.run_all()
        cells = [lab.cell("explorers.catch_by_age()"), lab.cell("def baseline")]
        times: list[list[float]] = [[], []]
        for cell in cells:
            cell.locator("img").wait_for()
            cell.evaluate(_STOPWATCH)
        for key in ["ArrowRight"] * 11 + ["ArrowLeft"] * 11:
            for cell, taken in zip(cells, times, strict=True):
                page.wait_for_timeout(400)
                cell.get_by_role("slider").first.press(key)
                taken.append(page.wait_for_function("c => c.taken", arg=cell.element_handle()).json_value())
    ours, theirs = (median(taken[1:]) for taken in times)
    yield table({"Explorer (ms)": [ours], "interact (ms)": [theirs], "Ratio (target 5)": [theirs / ours]}, 1)
