"""Every explorer in JupyterLab, on a laptop's screen."""

import nbformat

from bhteach import explorers

CUT_SHORT = """box => [...box.querySelectorAll('.widget-label')]
    .filter(label => label.scrollWidth > label.clientWidth).map(label => label.textContent)"""


def test_every_explorer_fits_with_its_labels_whole(lab):
    notebook = nbformat.read(lab.folder / "notebooks/00_start_here.ipynb", 4)
    sources = ["from bhteach import explorers", *(f"explorers.{name}()" for name in explorers.__all__)]
    notebook.cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(notebook, lab.folder / "all.ipynb")
    lab.open("all.ipynb")
    lab.run_all()
    lab.scroll_to(lab.cell(sources[-1]).locator("img.widget-image"))
    for source in sources[1:]:
        cell = lab.cell(source)
        assert lab.scroll_to(cell.locator("img.widget-image")).evaluate(
            "e => e.decode().then(() => e.height)"
        )
        box = cell.locator(".widget-vbox").first
        assert box.bounding_box()["height"] < 590, source
        assert box.evaluate(CUT_SHORT) == [], source
