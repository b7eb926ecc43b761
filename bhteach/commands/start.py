"""`bhteach start`: copy the course into a working folder and open it in JupyterLab."""

import argparse
import os
import sys
from pathlib import Path

from bhteach.commands import _course

_FIRST_LESSON = "notebooks/00_start_here.ipynb"
_JUPYTER_SETTINGS = Path(__file__).with_name("jupyter")


def run(arguments: list[str]) -> None:
    """Copy the course, say what is new, and start JupyterLab."""
    options, for_lab = _parse(arguments)
    folder = Path(options.folder or _default_folder()).expanduser().resolve()
    root = _course.source()
    if folder == root or any(folder.is_relative_to(root / part) for part in _course.PARTS):
        sys.exit(f"{folder} holds the course's originals. Name another folder: bhteach start my-course")
    try:
        copied = _course.copy(folder, options.solutions, options.new_versions)
    except OSError as error:
        sys.exit(
            f"Cannot write the course to {folder}: {error}\n"
            "Name a folder where you can save your work: bhteach start FOLDER"
        )
    _report(folder, copied)
    if not options.copy_only:
        _launch(folder, for_lab)


def _parse(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        prog="bhteach start",
        description="Copy the course into a working folder and open it. No file is ever overwritten.",
        epilog="Other options go to JupyterLab, such as --no-browser and --port 8899.",
        allow_abbrev=False,
    )
    parser.add_argument("folder", nargs="?", metavar="DIR", help="the working folder (default: my-course)")
    parser.add_argument(
        "--solutions",
        action=argparse.BooleanOptionalAction,
        help="copy the solutions or leave them out; the folder remembers the choice",
    )
    parser.add_argument(
        "--new-versions",
        action="store_true",
        help="put the newer version of a file beside yours, as NAME.new",
    )
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")

    # Join "--port 8899" into one word, or argparse would take 8899 for the folder.
    words: list[str] = []
    for word in arguments:
        if words and not word.startswith("-") and _takes_value(words[-1], parser):
            words[-1] += f"={word}"
        else:
            words.append(word)
    options, for_lab = parser.parse_known_args(words)
    for word in for_lab:
        if not word.startswith("-"):
            parser.error(f"{word!r} is a second folder. Put quotes round a name that has spaces.")
        if options.copy_only or not _lab_knows(word):  # a misspelt --no-solutions must not hand them out
            parser.error(f"unknown option {word}")
    return options, for_lab


def _takes_value(word: str, parser: argparse.ArgumentParser) -> bool:
    if not word.startswith("--") or "=" in word or not parser.parse_known_args([word])[1]:
        return False
    from jupyterlab.labapp import LabApp

    return word[2:] not in LabApp.flags


def _lab_knows(option: str) -> bool:
    from jupyterlab.labapp import LabApp

    name = option.lstrip("-").partition("=")[0]
    return "." in name or name in [*LabApp.flags, *LabApp.aliases, "help-all"]


def _default_folder() -> Path:
    """The working folder that we are in, if any: a copy inside a copy would hide the learner's work."""
    if named := os.environ.get("BHTEACH_FOLDER"):
        return Path(named)
    here = Path.cwd()
    copies = (folder for folder in (here, *here.parents) if (folder / ".bhteach" / "course.json").exists())
    return next(copies, here / "my-course")


def _report(folder: Path, copied: _course.Copied) -> None:
    print(f"Your course is in {folder}" + ("" if copied.solutions else " (without solutions)"))
    if not copied.solutions and (folder / "solutions").exists():
        print("It already had a solutions folder, which is still there. Delete it before you hand this out.")
    if len(copied.added) > 10:
        print(f"Added {len(copied.added)} files.")
    else:
        _list("Added:", copied.added)
    _list("New versions, put beside your files:", copied.beside)
    _list("These files have a newer version. Yours are kept as they are:", copied.newer)
    _list(
        "These files differ from the course's, by your work or by an upgrade. Yours are kept:", copied.unknown
    )
    if copied.newer or copied.unknown:
        print("To get the course's versions beside yours, run the same command with --new-versions.")


def _list(heading: str, names: list[str]) -> None:
    if names:
        print(heading, *names, sep="\n  ")


def _launch(folder: Path, options: list[str]) -> None:
    paths = [str(_JUPYTER_SETTINGS), os.environ.get("JUPYTER_CONFIG_PATH")]
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, paths))
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # our kernel, not another Python's "python3"
    from jupyterlab.labapp import LabApp

    settings = {
        "--ServerApp.root_dir": folder,
        "--LabApp.default_url": f"/lab/tree/{_FIRST_LESSON}",
        "--LabApp.workspaces_dir": folder / ".bhteach" / "workspaces",  # no tabs from other projects
    }
    given = {option.partition("=")[0] for option in options}
    defaults = [f"{name}={value}" for name, value in settings.items() if name not in given]
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in given:
        print("You are root, so every notebook runs as root. Outside a container, use an ordinary account.")
        defaults.append("--allow-root")
    print("Starting JupyterLab. Keep this window open while you work; press Ctrl+C twice here to stop.")
    LabApp.launch_instance(defaults + options)
