"""Shipped problems and their solutions on a 360 px phone: a sample with few draws, and every case in CI."""

from axe_playwright_python.sync_playwright import Axe

from benchmarks.shipped import BANK
from exambank.quizzes.attempts import start_attempt
from exambank.quizzes.models import Visitor
from problems.bank.checks import DEFAULT_DRAWS
from problems.generator import generate, load_template
from problems.selection.selector import illustrate
from tests.browser.reviewee import press

_PAGES = 12  # of which a run with few draws opens the first

# In one step, since laying out so long a page after each of them would take minutes.
OPEN_EVERY_SOLUTION = """async () => {
    const links = [...document.querySelectorAll(".question-rows > li > a")], parts = [];
    for (const link of links) parts.push(await (await fetch(`${link.href}?part`)).text());
    if (!parts.length || !parts.every((part) => part.includes("verdict"))) throw new Error("No solution");
    links.forEach((link, index) => link.insertAdjacentHTML("afterend", parts[index]));
}"""
# The rule applies only to what scrolls, and axe is slow to find that among so many elements.
OUT_OF_THE_KEYBOARDS_REACH = """async () => {
    const scrolling = [...document.querySelectorAll("*")].filter((each) =>
        (each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight)
        && /auto|scroll/.test(getComputedStyle(each).overflow));
    const options = { runOnly: ["scrollable-region-focusable"], resultTypes: ["violations"], preload: false };
    return scrolling.length ? (await axe.run(scrolling, options)).violations : [];
}"""


def pytest_generate_tests(metafunc):
    is_full = metafunc.config.getoption("draws") >= DEFAULT_DRAWS
    metafunc.parametrize("share", range(_PAGES if is_full else 1))


def width_of(page):
    return page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)")


def test_shipped_problems_fit_the_phone(page, share):
    variants = [
        illustrate(generate(template, 0, {"case": case} if case else {}))
        for template in map(load_template, sorted(BANK.glob("*/*/*.yaml"))[share::_PAGES])
        for case in template.cases or [None]
    ]
    quiz = start_attempt(Visitor.objects.create(), variants, "Part of the bank").quiz
    page.set_default_timeout(180_000)  # several times the longest paper, on one page
    page.goto(f"/quizzes/{quiz.share_token}/")
    assert width_of(page) == 360
    page.get_by_role("button", name="Finish").click()
    press(page, "Hand in with blanks")
    page.evaluate(OPEN_EVERY_SOLUTION)
    assert width_of(page) == 360
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    page.evaluate(Axe().axe_script)
    assert page.evaluate(OUT_OF_THE_KEYBOARDS_REACH) == []
