"""The frame of a chart: a log frequency axis and a level axis, in the units of its SVG."""

import math
from collections.abc import Iterator
from html import escape

from verifier.audit.model import Chart
from verifier.basics.message_text import listing
from verifier.render.wording import in_plain_words

WIDTH = 900
LEFT = 58
RIGHT = 882
TOP = 10
BOTTOM = 290
_ROOM_FOR_A_LABEL = 35


class Axes:
    def __init__(self, chart: Chart) -> None:
        drawn = [series for series in chart.series if series.level]
        lowest = min(min(series.level) for series in drawn)
        highest = max(max(series.level) for series in drawn)
        placed = [series.frequency_mhz for series in chart.series if series.frequency_mhz]
        self.low = min(frequencies[0] for frequencies in placed)
        self.high = max(self.low * 1.01, *(frequencies[-1] for frequencies in placed))
        self.step = 10 * math.ceil((highest - lowest + 10) / 100)
        self.floor = self.step * math.floor((lowest - 1) / self.step)
        self.ceiling = self.step * math.ceil((highest + 2) / self.step)
        self.unit = listing(dict.fromkeys(in_plain_words(series.unit) for series in drawn), "or")

    def x(self, frequency: float) -> float:
        share = math.log(frequency / self.low) / math.log(self.high / self.low)
        return round(LEFT + (RIGHT - LEFT) * share, 1)

    def y(self, level: float) -> float:
        share = (level - self.floor) / (self.ceiling - self.floor)
        return round(BOTTOM - (BOTTOM - TOP) * share, 1)

    def ticks(self) -> list[float]:
        decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        digits = (1, 2, 3, 5, 7) if len(decades) < 6 else (1,)
        round_ones = [digit * 10.0**power for power in decades for digit in digits]
        inner = [tick for tick in round_ones if LEFT + _ROOM_FOR_A_LABEL < self.x(tick) < RIGHT - _ROOM_FOR_A_LABEL]
        return [self.low, *inner, self.high]

    def frame(self) -> Iterator[str]:
        for level in range(self.floor, self.ceiling + 1, self.step):
            yield f'<path d="M{LEFT} {self.y(level)}H{RIGHT}" stroke="#d5d9de" stroke-width="0.7"/>'
            yield f'<text x="{LEFT - 7}" y="{self.y(level) + 4}" text-anchor="end">{level}</text>'
        yield '<g class="ticks" text-anchor="middle">'
        for tick in self.ticks():
            yield f'<path d="M{self.x(tick)} {BOTTOM}v5" stroke="#555"/>'
            yield f'<text x="{self.x(tick)}" y="{BOTTOM + 19}">{tick:.5g}</text>'
        yield "</g>"
        yield (
            f'<rect class="frame" x="{LEFT}" y="{TOP}" width="{RIGHT - LEFT}" height="{BOTTOM - TOP}" fill="none"'
            f' stroke="#555" data-low="{self.low}" data-high="{self.high}"'
            f' data-floor="{self.floor}" data-ceiling="{self.ceiling}"/>'
        )
        yield f'<text x="{(LEFT + RIGHT) / 2}" y="{BOTTOM + 36}" text-anchor="middle">Frequency in MHz</text>'
        upright = f"translate(16 {(TOP + BOTTOM) / 2}) rotate(-90)"
        yield f'<text transform="{upright}" text-anchor="middle">Level in {escape(self.unit)}</text>'
