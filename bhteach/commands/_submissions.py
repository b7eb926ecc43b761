"""Find whose notebook is whose in a folder of handed-in work, and copy one to where it can run."""

import json
import shutil
from pathlib import Path

from bhteach.commands import _course


def by_learner(folder: Path) -> dict[str, list[Path]]:
    """Each learner's exercise notebooks. A subfolder is a learner; so is the name of a loose notebook."""
    if (folder / "exercises").is_dir():  # one learner's own copy of the course
        return {folder.name: _exercise_notebooks(folder)}
    learners: dict[str, list[Path]] = {}
    for entry in sorted(folder.iterdir()):
        if entry.name.startswith((".", "__MACOSX")):
            continue
        if entry.is_dir():
            learners.setdefault(entry.name, []).extend(_exercise_notebooks(entry))
        elif _is_notebook(entry):
            learners.setdefault(_learner(entry), []).append(entry)
        elif entry.suffix.lower() == ".zip":  # gets a row, so that nobody is left out unnoticed
            learners.setdefault(entry.stem, [])
    return dict(sorted(learners.items(), key=lambda item: item[0].casefold()))


def _is_notebook(file: Path) -> bool:
    return file.suffix.lower() == ".ipynb"


def _exercise_notebooks(folder: Path) -> list[Path]:
    """All notebooks but the lessons and solutions of a whole copy: their checks pass for everyone."""

    def handed_out(file: Path) -> bool:
        places = [place for place in file.parents if folder in place.parents]
        return any(p.name in ("notebooks", "solutions") and (p.parent / "exercises").is_dir() for p in places)

    return [file for file in _course.visible_files(folder) if _is_notebook(file) and not handed_out(file)]


def _learner(notebook: Path) -> str:
    """`NAME.ipynb` and `NAME_02_yield_per_recruit.ipynb` are both NAME's."""
    for original in originals():
        if original.stem in notebook.stem:
            return notebook.stem.replace(original.stem, "").strip(" _-.") or notebook.parent.name
    return notebook.stem


def originals() -> list[Path]:
    """The exercise notebooks as the course hands them out."""
    return sorted((_course.source() / "exercises").glob("*.ipynb"))


def code_cells(notebook: Path) -> list[str]:
    """The code of a notebook. Its saved outputs are never read."""
    try:
        cells = json.loads(notebook.read_bytes())["cells"]
        return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise ValueError("the file is damaged, or is not a notebook") from error


def stage(notebook: Path, scratch: Path) -> Path:
    """Lay out the course's data and the learner's own in `scratch`. Returns the folder to run in."""
    (scratch / ".bhteach").mkdir()  # check() records progress here, and in nobody's real folder
    (scratch / "exercises").mkdir()
    course, home = _course.source(), notebook.parent
    copies = {file.relative_to(course): file for file in _course.visible_files(course / "notebooks")}
    if home.name == "exercises":
        copies |= {file.relative_to(home.parent): file for file in _course.visible_files(home.parent)}
    else:  # subfolders with notebooks in them are other work, perhaps other learners'
        files = _course.visible_files(home)
        others = {file.relative_to(home).parts[0] for file in files if _is_notebook(file)}
        own = [file for file in files if file.relative_to(home).parts[0] not in others]
        copies |= {"exercises" / file.relative_to(home): file for file in own}
    for name, file in copies.items():
        if file.is_file() and not _is_notebook(file):
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, scratch / name)
    return scratch / "exercises"
