"""Real Chromium, and the course's own commands serving it on localhost."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE = 180  # seconds, for a busy machine


@pytest.fixture
def page():
    """A laptop's screen that can reach localhost only, like a room with no internet."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("Chromium is not installed, so nothing was tried in a browser")
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(PATIENCE * 1000)
        page.context.route(re.compile(r"^https?://(?!localhost|127\.0\.0\.1)"), lambda route: route.abort())
        yield page
        browser.close()


@pytest.fixture
def serve(tmp_path):
    """Run `bhteach COMMAND ...` in an empty folder, and return the address that it prints."""
    servers = []

    def start(*command):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        own = {f"JUPYTER_{name}_DIR": str(tmp_path / name.lower()) for name in ("CONFIG", "DATA", "RUNTIME")}
        env = {name: value for name, value in os.environ.items() if name != "BHTEACH_FOLDER"} | own
        log = tmp_path / f"server-{port}.log"
        words = [sys.executable, "-m", "bhteach", *command, "--no-browser", "--port", str(port)]
        with log.open("wb") as file:
            servers.append(psutil.Popen(words, cwd=tmp_path, env=env, stdout=file, stderr=subprocess.STDOUT))
        end = time.monotonic() + PATIENCE
        while time.monotonic() < end and servers[-1].poll() is None:
            found = re.search(rf"http://(localhost|127\.0\.0\.1):{port}/\S*", log.read_text(errors="replace"))
            with socket.socket() as probe:
                if found and probe.connect_ex(("127.0.0.1", port)) == 0:
                    return found.group()
            time.sleep(0.2)
        pytest.fail(f"The server did not start:\n{log.read_text(errors='replace')}")

    yield start
    for server in servers:
        kernels = server.children(recursive=True) if server.poll() is None else []
        server.terminate()
        for process in psutil.wait_procs([server, *kernels], timeout=20)[1]:
            process.kill()


class Lab:
    """What a learner does in JupyterLab."""

    def __init__(self, page, address, folder):
        self.page, self.address, self.folder = page, address, folder
        self.notebook = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)")
        page.goto(address)
        self.wait_until_idle()

    def open(self, path):
        self.page.goto(f"{self.address.partition('/lab')[0]}/lab/tree/{path}?reset")
        self.wait_for(path)

    def wait_for(self, path):
        expect(self.page.locator("#jp-main-dock-panel .lm-TabBar-tab.jp-mod-current")).to_contain_text(
            path.rpartition("/")[2]
        )
        self.wait_until_idle()

    def wait_until_idle(self):
        expect(self.notebook.locator(".jp-Notebook-ExecutionIndicator[data-status=idle]")).to_be_visible()

    def run_all(self):
        self.page.get_by_role("menuitem", name="Run", exact=True).click()
        self.page.get_by_role("menuitem", name="Run All Cells", exact=True).click()

    def scroll_to(self, target):
        """JupyterLab draws only the cells near the screen, so walk down from the top to find one."""
        scroller = self.notebook.locator(".jp-WindowedPanel-outer")
        step = "e => { const y = e.scrollTop; e.scrollTop += 400; if (e.scrollTop == y) e.scrollTop = 0 }"
        end = time.monotonic() + PATIENCE
        while not target.first.is_visible() and time.monotonic() < end:
            scroller.evaluate(step)
            self.page.wait_for_timeout(150)
        target.first.scroll_into_view_if_needed()
        return target.first

    def cell(self, text):
        return self.scroll_to(self.notebook.locator(".jp-CodeCell", has_text=text))

    def rewrite(self, cell, source):
        cell.locator(".cm-content").click()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(source)
        self.page.keyboard.press("ControlOrMeta+Enter")


@pytest.fixture
def lab(page, serve, tmp_path):
    """JupyterLab as `bhteach start` opens it."""
    return Lab(page, serve("start"), tmp_path / "my-course")
