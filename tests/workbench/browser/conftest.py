"""The real command, driven in the Chromium that is on PATH."""

import os
import re
import shutil
import signal
import subprocess
import sys

import pytest

PATIENCE = 90_000  # milliseconds; a busy machine may have to compile a grammar first
OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def missing(what):
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"the browser tests need {what}")


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        missing("Chromium on PATH (apt-get install chromium)")
    try:
        from playwright.sync_api import expect, sync_playwright
    except ImportError:
        missing("Playwright, from the dev extra")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=OFFLINE)


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    return expect


class Workbench:
    """A server and its page. What it finds, it finds as a user would, among the things in view."""

    def __init__(self, page, folder):
        self.page, self.folder, self._server = page, folder, None

    def start(self, lang):
        self.stop()
        options = ["--lang", lang, "--grammar", self.folder, "--port", "0", "--no-browser"]
        self._server = subprocess.Popen(
            [sys.executable, "-m", "wednesday", "workbench", *options], stdout=subprocess.PIPE, text=True
        )
        self.page.goto(re.search(r"http://127\.0\.0\.1:\d+/", self._server.stdout.readline())[0])
        self.page.get_by_text("Type a sentence above").wait_for()

    def stop(self):
        if server := self._server:
            self._server = None
            server.send_signal(signal.SIGINT)
            server.communicate(timeout=30)
            assert server.returncode == 0

    def find(self, selector, text=None):
        return self.page.locator(selector, has_text=text).filter(visible=True)

    def field(self, label):
        roles = [self.page.get_by_role(role, name=label, exact=True) for role in ("textbox", "combobox", "searchbox")]
        return roles[0].or_(roles[1]).or_(roles[2])

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def open(self, panel):
        self.page.get_by_role("tab", name=panel).click()

    def parse(self, text, **options):
        for label, choice in options.items():
            self.field(label.capitalize()).select_option(label=choice)
        self.field("Sentence").fill(text)
        with self.page.expect_response("**/api/start"):
            self.press("Parse")
        self.settle()

    def settle(self):
        self.page.locator("#busy:empty").wait_for(state="attached")


@pytest.fixture
def bench(browser, tmp_path):
    page = browser.new_page(viewport={"width": 1366, "height": 700})
    page.set_default_timeout(PATIENCE)
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    # The console also has what the content security policy blocked; a refused call is no fault.
    page.on("console", lambda message: "status of 4" in message.text or faults.append(message.text))
    workbench = Workbench(page, tmp_path / "grammar")
    yield workbench
    page.close()
    workbench.stop()
    assert faults == []
