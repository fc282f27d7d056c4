"""Fixtures that open the live site in Chromium."""

import asyncio
import os

import pytest

from benchmarks.browser import installed_chromium

PHONE = {"width": 360, "height": 740}
_QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--no-pings",
]
# The admin's links fade to a scheme's colours, and a colour halfway there has too little contrast.
_END_TRANSITIONS = """async () => {
    for (let frame = 0; frame < 3; frame++) {
        await new Promise(requestAnimationFrame);
        for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
    }
}"""
# axe parses the same few colours again for every element, which takes a third of its time.
_PARSE_EACH_COLOUR_ONCE = """() => {
    const { prototype } = axe.commons.color.Color, { parseString } = prototype, parsed = new Map();
    prototype.parseString = function (text) {
        if (!parsed.has(text)) {
            const { r, g, b, alpha } = parseString.call(this, text);
            parsed.set(text, { r, g, b, alpha });
        }
        return Object.assign(this, parsed.get(text));
    };
}"""
_RUN_AXE = "async (options) => (await axe.run(options)).violations"
# Chromium itself is silent about an `eval` whose error is caught.
_REPORT_VIOLATIONS = """addEventListener("securitypolicyviolation", (event) => {
    console.error(`Content Security Policy: ${event.effectiveDirective} blocked ${event.blockedURI}`);
})"""


def launch_options():
    return {"executable_path": installed_chromium(), "args": _QUIET_CHROMIUM}


@pytest.fixture(scope="session")
def launched_chromium(django_db_setup):
    """One for the whole process, with the event loop that Playwright runs in this thread."""
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(**launch_options())
        except Error as error:
            give_up = pytest.fail if os.environ.get("CI") else pytest.skip
            give_up(f"Chromium did not start. Install it, or name it in EXAMBANK_CHROMIUM.\n{error.message}")
        loop = asyncio.get_running_loop()
        asyncio._set_running_loop(None)
        yield browser, loop
        asyncio._set_running_loop(loop)
        browser.close()


@pytest.fixture(scope="module")
def chromium(launched_chromium):
    """Real Chromium. Without one the test is skipped, except in CI, where it fails."""
    browser, loop = launched_chromium
    with pytest.MonkeyPatch.context() as patch:
        # Django takes the loop for async code, so other files' tests must not see it.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        asyncio._set_running_loop(loop)
        yield browser
        asyncio._set_running_loop(None)


@pytest.fixture
def policy_violations():
    """What the content security policy blocked in a page from `new_page`. Any left fails the test."""
    violations = []
    yield violations
    assert not violations


@pytest.fixture
def new_page(chromium, live_server, policy_violations):
    """Opens a 360 px page on the live site, each time as another visitor. A script error fails the test."""
    contexts, errors = [], []

    def note_violation(message):
        if "content security policy" in message.text.lower().replace("-", " "):
            policy_violations.append(message.text)

    def open_page(**options):
        contexts.append(chromium.new_context(**{"base_url": live_server.url, "viewport": PHONE} | options))
        contexts[-1].on("console", note_violation)
        contexts[-1].add_init_script(_REPORT_VIOLATIONS)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def assert_accessible():
    """Checks a page as it stands: no sideways scroll, and no serious axe-core finding in light or dark."""
    from axe_playwright_python.sync_playwright import Axe

    # To preload a style sheet, axe copies it into a <style>, which the content security policy blocks.
    every_rule = {"resultTypes": ["violations"], "preload": False}
    colour_rules = every_rule | {"runOnly": ["color-contrast", "link-in-text-block"]}
    script = Axe().axe_script

    def check(page):
        page.wait_for_load_state()
        width = page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)")
        assert width <= page.viewport_size["width"]
        if not page.evaluate("'axe' in window"):
            page.evaluate(script)
            page.evaluate(_PARSE_EACH_COLOUR_ONCE)
        for scheme, options in (("dark", colour_rules), ("light", every_rule)):
            page.emulate_media(color_scheme=scheme)
            page.evaluate(_END_TRANSITIONS)
            serious = [
                (scheme, finding["id"], [node["html"][:200] for node in finding["nodes"]])
                for finding in page.evaluate(_RUN_AXE, options)
                if finding["impact"] in ("serious", "critical")
            ]
            assert not serious

    return check
