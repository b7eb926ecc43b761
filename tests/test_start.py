"""start.py's decisions, with venv and pip replaced by a recorder. `.ci/run` runs it for real."""

import ast
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


class Machine:
    """A copy of start.py in an empty folder, and the commands that it has run."""

    def __init__(self, root):
        for name in ("start.py", "pyproject.toml", "constraints.txt"):
            shutil.copy(ROOT / name, root)
        spec = importlib.util.spec_from_file_location("copy_of_start", root / "start.py")
        self.start = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(self.start)
        self.start.hand_over = lambda arguments: setattr(self, "launched", arguments)
        self.link = root / ".venv/Lib/site-packages/_editable_impl_bhteach.pth"
        self.pip_result = 0

    def call(self, command, **_):
        if command[1] == "-c":
            return 0 if self.link.parent.exists() else 1
        self.steps.append(command[2])
        if command[2] == "venv":
            shutil.rmtree(self.start.VENV, ignore_errors=True)
            self.link.parent.mkdir(parents=True)
            return 0
        self.pip = command
        if self.pip_result is KeyboardInterrupt:
            raise KeyboardInterrupt
        self.link.write_text(self.start.ROOT, encoding="utf-8")
        return self.pip_result

    def run(self, *arguments, pip_result=0):
        self.steps, self.pip_result = [], pip_result
        self.start.main(list(arguments))
        return self.steps


@pytest.fixture
def machine(tmp_path, monkeypatch, capsys):
    root = tmp_path / "Área [1]"
    root.mkdir()
    machine = Machine(root)
    monkeypatch.chdir(root)
    monkeypatch.setattr(subprocess, "call", machine.call)
    monkeypatch.setattr(os, "environ", {})
    return machine


def test_installs_once_and_again_only_when_the_packages_change(machine):
    assert machine.run() == ["venv", "pip"]
    assert machine.pip[-4:] == ["-c", "constraints.txt", "-e", "."]
    assert machine.run() == []
    assert machine.run("test") == ["pip"]
    assert machine.run() == machine.run("test") == []
    Path("constraints.txt").write_text("numpy==9")
    assert machine.run() == ["pip"]


@pytest.mark.parametrize(("result", "message"), [(KeyboardInterrupt, "Stopped"), (1, "install failed")])
def test_an_unfinished_install_is_made_afresh(machine, result, message):
    with pytest.raises(SystemExit, match=message):
        machine.run(pip_result=result)
    assert machine.run() == ["venv", "pip"]


def test_asking_for_the_tests_without_a_network_does_not_cost_the_course(machine):
    machine.run()
    with pytest.raises(SystemExit, match="connection"):
        machine.run("test", pip_result=1)
    assert machine.run() == []


def test_a_wheels_folder_switches_the_index_off(machine):
    Path("wheels").mkdir()
    machine.run()
    assert machine.pip[-3:] == ["--no-index", "--find-links", "wheels"]


def test_the_link_to_the_checkout_has_no_accents(machine):
    machine.run()
    assert (machine.link.parent / machine.link.read_text(encoding="ascii").strip()).samefile(".")


@pytest.mark.parametrize(
    ("typed", "launched"),
    [
        ("", "-m bhteach start"),
        ("class --port 8899", "-m bhteach start class --port 8899"),
        ("demo --no-browser", "-m bhteach demo --no-browser"),
        ("mark class", "-m bhteach mark class"),
        ("test -x", "-m pytest -n auto --maxprocesses=8 --dist=loadfile -x"),
    ],
)
def test_arguments_pass_through(machine, typed, launched):
    machine.run(*typed.split())
    assert machine.launched == launched.split()


def test_an_old_python_gets_a_plain_message(machine, monkeypatch):
    with (
        monkeypatch.context() as patch,
        pytest.raises(SystemExit, match=r"needs Python 3\.11.*Python 3\.9\."),
    ):
        patch.setattr(sys, "version_info", (3, 9, 1))
        machine.run()
    assert not Path(".venv").exists()


def test_needs_only_the_standard_library_and_old_syntax():
    source = (ROOT / "start.py").read_text(encoding="ascii")
    nodes = list(ast.walk(ast.parse(source, feature_version=(3, 4))))
    imported = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    assert imported <= sys.stdlib_module_names
    assert not [node for node in nodes if isinstance(node, ast.JoinedStr) or getattr(node, "returns", None)]
