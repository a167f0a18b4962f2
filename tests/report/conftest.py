import pytest
from playwright.sync_api import sync_playwright

from tests.support import pager, tool


@pytest.fixture(scope="module")
def browser():
    path = tool("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def opened(browser, tmp_path):
    """Runs a command with --html and opens the page. No error and no request may follow."""
    page, faults, path = browser.new_page(), [], tmp_path / "page.html"
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url == path.as_uri() or faults.append(request.url))

    def open_page(*arguments):
        if arguments:
            pager(*arguments, "--html", path)
        page.goto(path.as_uri())
        return page

    yield open_page
    page.close()
    assert not faults
