"""Opens a page in Chromium at several widths, and runs a script's checks. See browser.go."""

import os
import runpy
import sys
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright

Check = Callable[[Page, Callable[[str], None]], None]

WINDOWS = {"phone": (390, 800), "small": (900, 700), "desktop": (1366, 850)}
PATIENCE_MS = 120_000


def visit(browser: Browser, path: Path, window: str, check: Check) -> None:
    width, height = WINDOWS[window]
    context = browser.new_context(
        viewport={"width": width, "height": height}, has_touch=window == "phone"
    )
    context.set_default_timeout(PATIENCE_MS)
    page = context.new_page()
    problems: list[str] = []
    page.on("console", lambda message: problems.append(f"console: {message.text}"))
    page.on("pageerror", lambda error: problems.append(f"error: {error}"))
    page.on("dialog", lambda dialog: problems.append(f"dialog: {dialog.message}"))
    requests: list[str] = []
    page.on("request", lambda request: requests.append(request.url))

    def shoot(name: str) -> None:
        assert not problems, problems
        excess = page.evaluate("document.documentElement.scrollWidth - innerWidth")
        assert excess <= 0, f"on a {window}, {name} is {excess} pixels wider than the window"
        if folder := os.environ.get("QDC_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{path.stem}-{window}-{name}.png"))

    page.goto(path.as_uri())
    shoot("opened")
    check(page, shoot)
    assert not problems, problems
    assert all(url.startswith(path.as_uri()) for url in requests), requests
    context.close()


def main() -> None:
    chromium, path, script = sys.argv[1:]
    check = runpy.run_path(script)["check"]
    expect.set_options(timeout=PATIENCE_MS / 4)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=chromium, args=["--disable-gpu", "--disable-quic"]
        )
        for window in WINDOWS if os.environ.get("QDC_SOAK") else ("phone", "desktop"):
            visit(browser, Path(path), window, check)


main()
