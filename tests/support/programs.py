"""The programs that open what gearspec writes."""

import json
import os
import re
import shutil
import subprocess
from html import unescape

import pytest


def program(*names):
    """Skips the test if it is not installed, except in CI."""
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"needs {names[0]}")
    return found


def output(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, timeout=180)
    text = done.stdout.decode(errors="replace")
    assert done.returncode == 0, text[-2000:] + done.stderr.decode(errors="replace")[-2000:]
    return text


def pdflatex(path):
    """Returns the log."""
    options = ("-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape")
    return output(program("pdflatex"), *options, path.name, cwd=path.parent)


def pdf_text(path, *options):
    return output(program("pdftotext"), *options, str(path), "-")


_MEASURE = """<script>addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const stacked = (x) => box(x.children[0]).bottom <= box(x.children[1]).top + 1;
  document.title = JSON.stringify({
    fractions: all("mfrac").length,
    stacked: all("mfrac").filter(stacked).length,
    clipped: all(".formula").filter((x) => x.scrollWidth > x.clientWidth + 1).length,
    links: all("math a").filter((x) => x instanceof HTMLAnchorElement && box(x).width).length,
    pictures: all("figure img").filter((x) => x.naturalWidth).length,
    remote: all("[src], link[href]").map((x) => x.src || x.href).filter((x) => /^http/.test(x)),
  });
})</script>"""


def in_browser(path):
    """What a headless browser with no network makes of a page."""
    # The page's own policy would stop the measuring script.
    page = re.sub(r'<meta http-equiv="Content-Sec[^>]*>', "", path.read_text(encoding="utf-8"))
    probe = path.with_name("probe.html")
    probe.write_text(page + _MEASURE, encoding="utf-8")
    shown = output(
        program("chromium", "chromium-browser", "google-chrome"),
        *("--headless", "--no-sandbox", "--disable-gpu", "--window-size=1280,900"),
        *("--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"),
        *(f"--user-data-dir={path.parent / 'browser'}", "--dump-dom", probe.as_uri()),
    )
    probe.unlink()
    return json.loads(unescape(re.search("<title>(.*?)</title>", shown, re.DOTALL)[1]))
