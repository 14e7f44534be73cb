"""Starts the calculator and a browser, and drives the page as a user does."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager

from gearspec._web.service import answer
from gearspec._web.start import Start
from support import ROOT
from support.programs import program

TEMPLATES = ROOT / "spec" / "templates"
_FLAGS = (
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
)
# Only a broken page takes this long, even on a busy machine.
PATIENCE_MS = 120_000
_AT_REST = "body:not(:has([aria-busy], #results[data-state=pending]))"


def template(name):
    return (TEMPLATES / f"{name}.yaml").read_text(encoding="utf-8")


def asked(route, start=None, status=200, **request):
    """The service's answer as JSON."""
    found = answer(route, json.dumps(request).encode(), start or Start())
    assert found.status == status, found.content[:500]
    return json.loads(found.content)


@contextmanager
def serving(*arguments):
    """Run `gearspec serve` on a free port, and give its address."""
    command = [sys.executable, "-m", "gearspec", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen([*command, *arguments], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()
    assert server.returncode == 0


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=list(_FLAGS))
        yield browser
        browser.close()


class Calculator:
    """One tab. `faults` has its errors and breaches of policy, and `asked` each address."""

    def __init__(self, browser, address):
        self.address, self.faults, self.asked = address, [], []
        self.page = browser.new_context(viewport={"width": 1440, "height": 900}).new_page()
        self.page.set_default_timeout(PATIENCE_MS)
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", self._note)
        self.page.on("request", lambda request: self.asked.append(request.url))
        self.page.goto(address)
        self.rest()

    def _note(self, message):
        if "Content Security Policy" in message.text:
            self.faults.append(message.text)

    def rest(self):
        """Wait until nothing on the page is being worked out."""
        self.page.wait_for_selector(_AT_REST, state="attached")

    def rated(self):
        """Wait for the answer to the last edit."""
        self.page.wait_for_selector("#results:not([data-state=pending])", state="attached")

    def field(self, name):
        return self.page.locator(f'#form [name="{name}"]')

    def type(self, name, text):
        self.field(name).fill(text)
        self.rated()

    def click(self, selector):
        self.page.click(selector)
        self.rated()

    def text(self, selector):
        return self.page.text_content(selector)

    def number(self, name):
        return float(self.text(f'[data-quantity="{name}"]'))

    def open(self, path):
        self.page.evaluate("document.getElementById('file-name').textContent = ''")
        self.page.set_input_files("#file", path)
        self.page.wait_for_selector(f"#file-name:text-is('{path.name}')", state="attached")
        self.rated()

    def download(self, selector, folder):
        with self.page.expect_download() as started:
            self.page.click(selector)
        path = folder / "saved" / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def link(self):
        """The link that the page copies."""
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.evaluate("document.getElementById('message').textContent = ''")
        self.page.click("#share")
        self.page.wait_for_selector("#message:has-text('copied')")
        return self.page.evaluate("navigator.clipboard.readText()")
