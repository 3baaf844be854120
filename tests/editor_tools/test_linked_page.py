import re
from pathlib import Path

import pytest

from tests.render.conftest import browser as browser
from tests.support import ROOT, write
from verifier.language.loading import installed_packs

HOUSE = """pack "<i>" extends "j551-2"
fact site.extra.masts: list of mast
fact mast.height: m
words run.mode: [charging]
unit ft = 0.3048 m
renumber clause 5.1.4 as clause 9
replace define type_test_margin = 3 dB
curve broken_line(f)
  30 MHz to 50 MHz: 30 dBuV/m
  50 MHz to 80 MHz: nothing
  80 MHz to 90 MHz: 40 dBuV/m
# </pre><script>throw 1</script>
ruling least_height = 4 m unconfirmed
  because "Masts sag."
clause 7 "Masts"
  for each mast in site.extra.masts where (no run in runs where run.mode is charging)
    require mast.height >= least_height - 5 ft
      advice "It is {mast.height}."
  need broken_line at 40 MHz
"""


@pytest.fixture
def page_of(browser, run):
    page = browser.new_page(viewport={"width": 1280, "height": 720}, offline=True)
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))

    def opened(pack):
        assert run("j551-rules", "docs", pack, "-o", "page.html").code == 0
        page.goto(Path("page.html").resolve().as_uri())
        return page

    yield opened
    page.close()
    assert not trouble


def follow(page, name):
    page.locator(f':target pre a:text-is("{name}")').first.click()
    return page.locator(":target").inner_text()


def test_a_clause_is_followed_down_to_its_limit_curve(page_of):
    page = page_of("j551-2")
    page.click(".contents a:has-text('6.2.1.1')")
    rests_on = page.locator(":target dl").inner_text()
    assert all(text in rests_on for text in ("curve quasi_peak_limit", "type_test_margin = 2 dB", "guard_band = 0 dB"))
    for name in ("each_sample_stays_under", "run_stays_under", "scan_stays_under"):
        follow(page, name)
    assert "Inherited from base/limits.rules" in follow(page, "dry_limit")
    assert "in place of base/hooks.rules" in follow(page, "limit")
    assert "30 MHz to 75 MHz: 34 dBuV/m" in follow(page, "quasi_peak_limit")
    assert 0 < page.locator(":target svg").bounding_box()["y"] < 400
    page.click(":target .soft a:text-is('limit')")
    assert page.locator(":target").get_attribute("id") == "name-limit"


def test_a_packs_own_constructs_are_links_and_its_text_stays_text(page_of):
    page = page_of(write("house/pack.rules", HOUSE).parent)
    assert page.locator("h1").inner_text().startswith("<i>")
    for name, reached in {
        "height": "fact mast.height: m",
        "charging": "words run.mode",
        "least_height": "</pre><script>",
        "mode": "run.mode is a word",
        "ft": "unit ft = 0.3048 m",
    }.items():
        page.click(".contents a:has-text('Masts')")
        assert reached in follow(page, name)
    clause = page.locator("#clause-7 dl").inner_text()
    assert "least_height = 4 m (unconfirmed)" in clause and "5 ft" in clause
    assert "type_test_margin = 3 dB" in page.locator("[id='clause-6.2.1.1'] dl").inner_text()
    assert "where it is clause 5.1.4" in page.locator("#clause-9").inner_text()
    assert "Used in clause 7." in page.locator("#name-least_height").inner_text()
    assert page.locator("#name-broken_line [data-series]").count() == 2


@pytest.mark.parametrize("pack", [installed_packs()[-1], ROOT / "tests" / "language"])
def test_every_link_has_one_target(pack, run):
    if isinstance(pack, Path):
        pack = write("all/pack.rules", (pack / "every_construct.rules").read_bytes()).parent
    page = run("j551-rules", "docs", pack, "--format", "html").out
    anchors = re.findall(r' id="([^"]*)"', page)
    assert len(anchors) == len(set(anchors)) > 10
    assert not set(re.findall(r'href="#([^"]*)"', page)) - set(anchors)
