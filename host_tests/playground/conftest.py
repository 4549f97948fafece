"""The playground, built and served on 127.0.0.1, and a headless Chromium that visits it."""

import os
import shutil
import threading

import pytest

from build_playground import build_playground, local_server

BROWSERS = "chromium", "chromium-browser", "google-chrome"
PATIENCE_MILLISECONDS = 60_000


@pytest.fixture(scope="session")
def browser():
    program = next(filter(None, map(shutil.which, [os.environ.get("CHROMIUM", ""), *BROWSERS])), "")
    if not program:
        pytest.skip("no browser: install Chromium, or name one with CHROMIUM=")
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=PATIENCE_MILLISECONDS)
    with playwright.sync_playwright() as driver:
        with driver.chromium.launch(executable_path=program) as chromium:
            yield chromium


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    if not shutil.which("npm"):
        pytest.skip("no npm, which fetches MicroPython's WebAssembly build and KaTeX")
    folder = tmp_path_factory.mktemp("playground")
    build_playground(folder)
    return folder


@pytest.fixture(scope="session")
def address(site):
    with local_server(site, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield "http://%s:%d/" % server.server_address
        server.shutdown()


@pytest.fixture
def visit(browser, address):
    """Opens the page. A script's error, or a request for another host, fails the test."""
    contexts, faults, requested = [], [], []

    def open_page(fragment="", **device):
        context = browser.new_context(**device)
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MILLISECONDS)
        context.on("request", lambda request: requested.append(request.url))
        context.on("weberror", lambda fault: faults.append(fault.error))
        # The console also reports a missing file, and what the page's own policy blocks.
        context.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page = context.new_page()
        page.goto(address + fragment)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
    assert address + "lib.json" in requested
    assert [url for url in requested if not url.startswith(address)] == []
