import json

import pytest

from bhteach.commands import _course


@pytest.fixture
def write_notebook():
    """Write a notebook from strings (code cells) and dictionaries (cells as they are)."""

    def write(path, *cells):
        blank = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None}
        cells = [blank | ({"source": cell} if isinstance(cell, str) else cell) for cell in cells]
        path.parent.mkdir(parents=True, exist_ok=True)
        notebook = {"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}
        path.write_text(json.dumps(notebook), encoding="utf-8")
        return path

    return write


@pytest.fixture
def course(tmp_path, monkeypatch, write_notebook):
    """A small course in place of the installed one, which a test can upgrade. We work in an empty folder."""
    root = tmp_path / "installed"
    link = {
        "cell_type": "markdown",
        "source": "../solutions/01_a.ipynb",
        "metadata": {"tags": ["solutions-link"]},
    }
    write_notebook(root / "notebooks/00_start_here.ipynb", "1")
    write_notebook(root / "notebooks/.ipynb_checkpoints/00_start_here-checkpoint.ipynb", "1")
    write_notebook(root / "exercises/01_a.ipynb", 'check("1.1", ...)', 'check("1.2", ...)', link)
    write_notebook(root / "solutions/01_a.ipynb", "42")
    for name in ("notebooks/data/fish.csv", "docs/symbols.md"):
        (root / name).parent.mkdir()
        (root / name).write_text("first", encoding="utf-8")
    monkeypatch.setattr(_course, "source", lambda: root)
    monkeypatch.delenv("BHTEACH_FOLDER", raising=False)
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    return root


@pytest.fixture
def contents():
    """Every file under a folder, by name."""
    return lambda folder: {
        file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()
    }
