"""Run one handed-in notebook in a kernel of its own, and collect what `check()` said."""

import os
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty
from subprocess import DEVNULL
from threading import Event
from typing import Any

import psutil
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

_MEMORY_LIMIT = 2e9  # bytes; a list that grows for ever must not take the other notebooks down with it
_VERDICTS = ("passed", "wrong", "error", "untried")


@dataclass
class Outcome:
    """The status and slip of each exercise, and anything that went wrong on the way."""

    answers: dict[str, tuple[str, str | None]] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)


class _CutShort(Exception):
    """The notebook cannot go on."""


def rerun(cells: list[str], folder: Path, seconds: float, cancelled: Event) -> Outcome:
    """Run the code `cells` in `folder`, going on past errors. An exercise's last check is what counts."""
    outcome = Outcome()
    with _kernel(folder) as (client, process):
        deadline = time.monotonic() + seconds

        def watch() -> None:
            if cancelled.is_set() or time.monotonic() > deadline:
                raise _CutShort(f"stopped at the time limit of {seconds:g} s")
            if not process.is_running() or process.status() == psutil.STATUS_ZOMBIE:
                raise psutil.NoSuchProcess(process.pid)
            if process.memory_info().rss > _MEMORY_LIMIT:
                raise _CutShort(f"stopped at the memory limit of {_MEMORY_LIMIT / 1e9:g} GB")

        for number, code in enumerate(cells, start=1):
            try:
                for message in _execute(client, code, watch):
                    _record(message, number, outcome)
            except (_CutShort, psutil.NoSuchProcess) as stop:
                reason = stop if isinstance(stop, _CutShort) else "Python quit or crashed"
                outcome.problems.append(f"{reason} in code cell {number}")
                break
    return outcome


def _execute(client: BlockingKernelClient, code: str, watch: Callable[[], None]) -> Iterator[dict[str, Any]]:
    """The messages that `code` sends, until it ends or `watch` raises."""
    request = client.execute(code, allow_stdin=False, stop_on_error=False)
    while True:
        with suppress(Empty):
            message = client.get_iopub_msg(timeout=0.1)
            idle = message["content"].get("execution_state") == "idle"
            if idle and message["parent_header"].get("msg_id") == request:
                return
            yield message
        watch()


def _record(message: dict[str, Any], cell: int, outcome: Outcome) -> None:
    content = message["content"]
    if message["msg_type"] == "error":
        outcome.problems.append(f"{content['ename']} in code cell {cell}")
    match content.get("metadata"):
        case {"bhteach": {"exercise": str(exercise), "status": status} as verdict} if status in _VERDICTS:
            outcome.answers[exercise] = (status, str(verdict["slip"]) if verdict.get("slip") else None)


@contextmanager
def _kernel(folder: Path) -> Iterator[tuple[BlockingKernelClient, psutil.Process]]:
    # With no folders to search, "python3" is this Python, whichever kernel the notebook names.
    manager = KernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    quiet = ["--HistoryManager.enabled=False"]
    manager.start_kernel(cwd=str(folder), extra_arguments=quiet, stdout=DEVNULL, stderr=DEVNULL)
    launched = psutil.Process(manager.provisioner.pid)  # type: ignore[union-attr]
    client = manager.client()
    try:
        client.start_channels(stdin=False)
        client.wait_for_ready(timeout=120)
        # On Windows, a venv's python.exe is a launcher and the kernel is its child.
        children = launched.children() if sys.platform == "win32" else []
        yield client, next((child for child in children if "python" in child.name()), launched)
    finally:
        _kill_descendants(launched)
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def _kill_descendants(kernel: psutil.Process) -> None:
    with suppress(psutil.NoSuchProcess):
        for child in kernel.children(recursive=True):
            with suppress(psutil.Error):
                child.kill()
    if sys.platform != "win32":  # the children of a crashed kernel are orphans, but still in its group
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(kernel.pid, signal.SIGKILL)
