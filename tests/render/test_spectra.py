"""Zooming and reading a spectrum in Chromium."""

import math
import re

import numpy as np
import pytest

from tests.support import record, write

# Two spikes of one point each, too close for the whole chart to tell apart. 43 dBuV/m is allowed there.
SPIKES = {600.0: 47.25, 600.1: 42.5}


@pytest.fixture
def page(open_report):
    frequencies = np.round(np.linspace(30, 1000, 19_401), 2)
    levels = np.round(np.random.default_rng(1).normal(20, 1, len(frequencies)), 2)
    for frequency, level in SPIKES.items():
        levels[frequencies == frequency] = level
    trace = {"unit": "dBuV/m", "frequency_mhz": frequencies.tolist(), "level": levels.tolist()}
    page = open_report(write("s.json", record({"runs.LH.trace": trace})))
    page.locator("figure").first.scroll_into_view_if_needed()
    return page


def place_of(page, frequency, level, low=30, high=1000):
    frame = page.locator(".frame").first
    box = frame.bounding_box()
    floor, ceiling = (float(frame.get_attribute(f"data-{name}")) for name in ("floor", "ceiling"))
    x = box["x"] + box["width"] * math.log(frequency / low) / math.log(high / low)
    return x, box["y"] + box["height"] * (ceiling - level) / (ceiling - floor)


def read_at(page, *place):
    page.mouse.move(*place_of(page, *place))
    return page.locator("figure output").first.inner_text()


def ticks(page):
    return [float(text) for text in page.locator(".ticks").first.locator("text").all_text_contents()]


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end)
    page.mouse.up()


def test_the_pointer_reads_frequency_level_and_margin(page):
    assert "600 MHz, 47.25 dB(µV/m), margin -4.25 dB" in read_at(page, 600, 47)


def test_zooming_shows_the_points_as_measured(page):
    drag(page, place_of(page, 580, 30), place_of(page, 620, 30))
    assert min(ticks(page)) >= 578 and max(ticks(page)) <= 622
    assert re.fullmatch(
        r"Run LH.*: 600.1 MHz, 42.50 dB\(µV/m\), margin \+0.50 dB.*", read_at(page, 600.1, 42.5, 580, 620)
    )
    page.locator("button[value=all]").first.click()
    assert (ticks(page)[0], ticks(page)[-1]) == (30, 1000)


def test_no_zoom_loses_the_peak(page):
    def top_of_the_run():
        corners = page.locator("[data-series] polyline[stroke-dasharray=none]").first.get_attribute("points")
        return min(float(corner.split(",")[1]) for corner in corners.split())

    top = top_of_the_run()
    page.mouse.move(*place_of(page, 600, 47))
    page.keyboard.down("Control")
    for _ in range(10):
        before = ticks(page)
        page.mouse.wheel(0, -100)
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        assert top_of_the_run() == top
    assert before[-1] - before[0] < 150
    assert "47.25" in read_at(page, 600, 47)
