import json
import os
import shutil

import pytest

import swapreach
from swapreach.solvers.table import Reach
from swapreach.views.pages import report as report_module
from swapreach.views.pages.report import report_of
from tests.support import market_of
from tests.views.markets import HOSTILE, contested, crossing, numbered_relay, relay

webdriver = pytest.importorskip("selenium.webdriver")
Keys = webdriver.Keys

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1300,900"""
NO_TABLE = Reach(frozenset(), frozenset())


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    driver = shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("chromium and chromedriver are not both installed")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    # Chromium does not start as root with its sandbox on.
    for flag in FLAGS.split() + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        yield opened


class Page:
    def __init__(self, browser):
        self.browser = browser

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def texts(self, selector):
        return [element.text for element in self.all(selector)]

    def click(self, name):
        self.all(f"#{name}")[0].click()

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    @property
    def count(self):
        return self.texts("#count")[0]


@pytest.fixture
def show(browser, tmp_path):
    """Opens a page. Afterwards it must have logged no error and asked for nothing but itself."""
    file = tmp_path / "report.html"

    def open_page(html):
        file.write_text(html, encoding="utf-8")
        browser.get("about:blank")
        browser.get_log("performance")
        browser.get(file.as_uri())
        return Page(browser)

    yield open_page
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    asked = {e["params"]["request"]["url"] for e in events if e["method"] == "Network.requestWillBeSent"}
    assert asked - {"data:,"} == {file.as_uri()}


def html_of(market, *question):
    return swapreach.report(swapreach.solve(market, *question)).html


def test_buttons_step_through_the_swaps_with_both_gains_marked(show):
    page = show(html_of(swapreach.load("introduction")))
    assert page.count == "At the start" and not page.all(".gained")
    page.click("next")
    assert page.count == "Swap 1 of 2"
    assert sorted(page.texts(".gain")) == [
        "Agent 2 gives x2 and gets x3\nup from her 4th choice to her 2nd",
        "Agent 3 gives x3 and gets x2\nup from her 4th choice to her 2nd",
    ]
    assert page.texts("#lists tr.now th") == ["2", "3"]
    assert page.texts("#lists .gained") == ["x3", "x2"] and page.texts("#lists .given") == ["x2", "x3"]
    assert page.texts('[data-key^="held"]') == ["x1", "x3", "x2", "x4", "x5", "x6"]
    page.click("last")
    page.click("next")
    assert page.count == "Swap 2 of 2"
    assert sorted(page.texts(".rise")) == [
        "up from her 2nd choice to her 1st",
        "up from her 3rd choice to her 1st",
    ]
    assert (
        page.texts("#lists .held") == page.texts('[data-key^="held"]') == ["x3", "x1", "x2", "x4", "x5", "x6"]
    )
    page.click("back")
    assert page.count == "Swap 1 of 2"
    page.click("first")
    assert page.texts("#lists .held") == ["x1", "x2", "x3", "x4", "x5", "x6"] and not page.all(".now")


def test_keys_step_too_but_not_while_typing_in_the_filter(show):
    page = show(html_of(numbered_relay(14)))
    for key, count in [
        (Keys.RIGHT, "Swap 1 of 13"),
        (Keys.END, "Swap 13 of 13"),
        (Keys.LEFT, "Swap 12 of 13"),
        (Keys.HOME, "At the start"),
        (Keys.LEFT, "At the start"),
    ]:
        page.press(key)
        assert page.count == count
    page.all("#slider")[0].send_keys(Keys.RIGHT)
    assert page.count == "Swap 1 of 13"
    page.all("#filter")[0].send_keys("X11", Keys.END)
    assert page.count == "Swap 1 of 13"
    assert list(filter(None, page.texts(".reach tbody th"))) == ["a11", "a12"]


def test_hostile_names_stay_text(show):
    page = show(html_of(relay(HOSTILE)))
    page.click("last")
    assert page.browser.title.startswith(HOSTILE[0])
    assert set(page.texts(".gain b")) == set(HOSTILE[:2])
    assert page.texts(".reach tbody th")[:4] == list(HOSTILE[:4])
    assert len(page.all("script")) == 2 and not page.all("img, bdi b")
    assert page.browser.execute_script("return document.documentElement.scrollWidth <= innerWidth")


def test_a_no_shows_its_reason_and_has_no_steps(show):
    answer = swapreach.solve(swapreach.load("introduction"), "2", "x6")
    page = show(swapreach.report(answer).html)
    assert page.texts("h1") == ["No Agent 2 cannot get x6"] and page.texts("#why") == [answer.reason]
    assert not page.all("button")


def test_a_long_solution_can_leap_and_its_lists_unfold(show):
    page = show(report_of(crossing(20), NO_TABLE).html)
    page.click("leap")
    assert page.count == "Swap 20 of 400" and len(page.all("#routes .cursor")) == 1
    page.press(Keys.SHIFT, Keys.RIGHT)
    assert page.count == "Swap 40 of 400"
    assert sorted(page.texts("#lists .gained")) == ["x18", "x39"]
    folded = page.texts('#lists [data-agent="19"] td')[0]
    page.click("unfold")
    assert folded.count("x") < 8 and page.texts('#lists [data-agent="19"] td')[0].count("x") == 40


def test_past_the_limit_only_the_last_swaps_are_stepped(show, monkeypatch):
    monkeypatch.setattr(report_module, "MOST_STEPS", 2)
    page = show(html_of(numbered_relay(5)))
    assert page.count == "After swap 2 of 4" and "only the last 2 swaps" in page.texts("#hint")[0]
    assert page.texts('[data-key^="held"]') == ["x0", "x1", "x4", "x2", "x3"]


def test_the_frame_for_notebooks_runs(show):
    frame = swapreach.report(swapreach.solve(relay(HOSTILE[:3])))._repr_html_()
    page = show(f'<!DOCTYPE html><meta charset="utf-8">{frame}')
    page.browser.switch_to.frame(0)
    page.click("next")
    assert page.count == "Swap 1 of 2"
    page.browser.switch_to.default_content()


def pick(page, name):
    next(option for option in page.all("#me option") if option.text == name).click()
    return [text for text in page.texts(".person") if text]


def test_a_person_picks_her_name_and_sees_her_own_steps(show):
    page = show(swapreach.report(swapreach.plan(market_of("c a | a c b | b c | d"))).html)
    assert page.texts("h1") == ["Plan 3 of 4 improve: 2 swaps in 2 rounds"]
    assert not any(page.texts(".person")) and not page.all("#table")
    assert pick(page, "B") == [
        "You start with b, your 3rd choice, and end with a, your 1st.\n"
        "Round 1: give b to C for c\nRound 2: give c to A for a"
    ]
    assert page.texts("#outcome .me th") == ["B"]
    assert [card.get_attribute("data-key") for card in page.all("svg .me")] == ["agent-1"]
    assert pick(page, "D") == ["You stay put: you keep d, your 1st choice."]
    assert pick(page, "Pick your name") == [] == page.all(".me")


def test_the_keys_of_the_picker_do_not_step(show):
    page = show(swapreach.report(swapreach.plan(numbered_relay(12))).html)
    assert page.texts("#me option")[1:] == [f"a{k}" for k in range(12)]
    page.all("#me")[0].send_keys(Keys.END)
    assert (page.count, page.texts("#outcome .me th")) == ("At the start", ["a11"])
    page.click("last")
    assert page.count == "Swap 11 of 11, in round 11"


def test_names_in_a_plan_stay_text_and_fit_a_phone(show, browser):
    page = show(swapreach.report(swapreach.plan(relay(HOSTILE))).html)
    assert HOSTILE[1] in pick(page, HOSTILE[0])[0]
    assert not page.all("img") and browser.title.startswith("12 of 12 improve")
    phone = {"width": 380, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    width = browser.execute_script("return document.documentElement.scrollWidth")
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert width <= 380


def test_those_who_block_a_no_are_marked_on_cards_and_lists(show):
    page = show(swapreach.report(swapreach.solve(contested(), "B", "e")).html)
    assert "would have to give a both to agent B and to agent C" in page.texts("#why")[0]
    assert page.texts("#lists tr:has(.blocker) th bdi") == list("ABCDE")
    assert [mark.is_displayed() for mark in page.all("#network [data-key^=blocker]")] == [True] * 5
    assert "their lists alone rule it out" in page.texts("#network")[0]
