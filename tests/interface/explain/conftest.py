"""Headless Chromium, for pages opened from files."""

import shutil

import pytest

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="package")  # Playwright runs an event loop, which other tests must not meet
def shared_tab():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("Chromium is not on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser.new_page()
        browser.close()


@pytest.fixture
def visit(shared_tab):
    """Opens a file. The test fails on a script error, a dialog, or a request for anything else."""
    opened, trouble = set(), []
    listeners = {
        "pageerror": lambda error: trouble.append(error),
        "console": lambda message: trouble.append(message.text),
        "dialog": lambda dialog: (trouble.append(dialog.message), dialog.dismiss()),
        "request": lambda request: request.url in opened or trouble.append(request.url),
    }

    def open_file(path, fragment="", size=(1360, 820)):
        shared_tab.set_viewport_size({"width": size[0], "height": size[1]})
        opened.add(path.as_uri())
        shared_tab.goto(path.as_uri() + fragment)
        return shared_tab

    for event, listener in listeners.items():
        shared_tab.on(event, listener)
    yield open_file
    for event, listener in listeners.items():
        shared_tab.remove_listener(event, listener)
    assert trouble == []
