"""Chromium, logged in to a real Home Assistant."""

import json
import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from demo.instance import HOST, ROOT

SCREENSHOTS = ROOT / "screenshots"
DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 360, "height": 780}
PATIENCE = 60_000  # ms
OFFLINE = [f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {HOST}", "--no-proxy-server", "--disable-quic"]


@contextmanager
def chromium():
    """Launch the browser that $CHROMIUM names, else the one on the PATH."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "Install Chromium, or set CHROMIUM to its path"
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path, args=OFFLINE) as browser:
        yield browser


def open_page(browser, user, path, *, language="en", dark=False, viewport=DESKTOP, scale=1, touch=False):
    """Open a path with a cold cache as a user. The page's `problems` list collects its errors."""
    context = browser.new_context(
        base_url=user.url,
        viewport=viewport,
        device_scale_factor=scale,
        has_touch=touch,
        locale=language,
        color_scheme="dark" if dark else "light",
        service_workers="block",
    )
    context.set_default_timeout(PATIENCE)
    stored = {"hassTokens": user.browser_tokens, "selectedLanguage": language}
    context.add_init_script(
        f"for (const [key, value] of Object.entries({json.dumps(stored)}))"
        "if (location.protocol === 'http:') localStorage.setItem(key, JSON.stringify(value));"
    )
    page = context.new_page()
    page.problems = []

    def on_console(message):
        if message.type == "error":
            page.problems.append(f"{message.location['url']}: {message.text}")

    page.on("console", on_console)
    page.on("pageerror", lambda error: page.problems.append(f"{error.message}\n{error.stack}"))
    page.goto(path)
    return page


def screenshot(page, name):
    """Save a picture for a person to look at, in a folder that git ignores."""
    page.screenshot(path=SCREENSHOTS / f"{name}.png", animations="disabled")
