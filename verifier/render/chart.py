"""Draws a chart as SVG on a log frequency axis. Dashes and markers tell the series apart without colour."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

import numpy as np

from verifier.audit.model import Chart, Series
from verifier.audit.thinning import highest_of_columns
from verifier.basics.message_text import printable

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 900, 58, 882, 12, 322
_LEGEND_COLUMNS, _LEGEND_ROW, _LABEL_LENGTH = 3, 20, 38


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: str
    marker: str


_PENS = {
    "limit": Pen("#111111", 2, "none", ""),
    "allowed": Pen("#b3261e", 1.8, "8 4", ""),
    "ambient": Pen("#70777f", 1, "2 1.5", "m-2.5 0h5"),
    "aside": Pen("#6a3d9a", 1.4, "none", "m-3.5 -3.5l7 7m0 -7l-7 7"),
    "worst": Pen("#b3261e", 2, "none", "m-8 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0"),
}
_LEVEL_COLOURS = ("#0b5cad", "#c26a00", "#00796b", "#8e2463", "#5d4037")
_LEVEL_MARKERS = ("m-3 -3h6v6h-6z", "m0 -4l4 7h-8z", "m0 -4l4 4l-4 4l-4 -4z", "m0 4l4 -7h-8z", "m-4 0h8m-4 -4v8")
_LAYERS = ("ambient", "level", "aside", "limit", "allowed", "worst")


class Axes:
    def __init__(self, chart: Chart) -> None:
        frequencies = [frequency for series in chart.series for frequency in series.frequency_mhz]
        levels = [level for series in chart.series for level in series.level]
        self.low, self.high = min(frequencies), max(max(frequencies), min(frequencies) * 1.01)
        self.step = 10 * math.ceil((max(levels) - min(levels) + 10) / 100)
        self.floor = self.step * math.floor((min(levels) - 1) / self.step)
        self.ceiling = self.step * math.ceil((max(levels) + 2) / self.step)

    def x(self, frequency: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * math.log(frequency / self.low) / math.log(self.high / self.low), 1)

    def y(self, level: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (level - self.floor) / (self.ceiling - self.floor), 1)

    def ticks(self) -> list[float]:
        decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        round_ones = (
            digit * 10.0**power for power in decades for digit in (1, 2, 3, 5, 7)[: 5 if len(decades) < 6 else 1]
        )
        inner = [tick for tick in round_ones if self.low < tick < self.high and _LEFT + 35 < self.x(tick) < _RIGHT - 35]
        return [self.low, *inner, self.high]


def chart_svg(chart: Chart) -> str:
    axes, pens = Axes(chart), list(_pens(chart))
    legend = list({series.label: (series, pen) for series, pen in pens}.values())
    bands = [series for series in chart.series if series.style == "edges"][:1]
    height = _BOTTOM + 56 + _LEGEND_ROW * math.ceil((len(legend) + len(bands)) / _LEGEND_COLUMNS)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" font-size="13"',
        ' font-family="Segoe UI, Arial, DejaVu Sans, Libertinus Serif, sans-serif">',
        f"<title>{_text(chart.title)}</title>",
        *(stripe for series in bands for stripe in _stripes(series, axes)),
        *_frame(axes),
    ]
    for series, pen in sorted(pens, key=lambda drawn: _LAYERS.index(drawn[0].style)):
        kept = highest_of_columns(np.array(series.frequency_mhz), np.array(series.level), 700)
        points = [(axes.x(series.frequency_mhz[index]), axes.y(series.level[index])) for index in kept]
        parts.append(_drawn(points, pen, joined=series.joined, marked=_marked(series, points)))
    for index, (series, pen) in enumerate(legend):
        x, y = _legend_place(index)
        parts += [
            _drawn(
                [(x, y), (x + 26, y)] if series.joined else [],
                pen,
                joined=series.joined,
                marked=[(x + 13, y)] * bool(_marked(series, [(x, y)])),
            ),
            _legend_label(series, x, y),
        ]
    for series in bands:
        x, y = _legend_place(len(legend))
        parts += [
            f'<rect x="{x}" y="{y - 6}" width="26" height="12" fill="#eef1f4" stroke="#c4c9cf"/>',
            _legend_label(series, x, y),
        ]
    return "".join([*parts, "</svg>"])


def _text(text: str) -> str:
    return escape(printable(text))


def _pens(chart: Chart) -> Iterator[tuple[Series, Pen]]:
    levels = 0
    for series in chart.series:
        if series.style == "level":
            turn, levels = levels % len(_LEVEL_COLOURS), levels + 1
            yield series, Pen(_LEVEL_COLOURS[turn], 1.1, "none", _LEVEL_MARKERS[turn])
        elif series.style != "edges":
            yield series, _PENS[series.style]


def _marked(series: Series, points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Every separate reading gets a marker, and a sweep a few, so that it can be told in black and white."""
    if not series.joined:
        return points
    return points[len(points) // 20 :: len(points) // 10 + 1] if series.style == "level" else []


def _drawn(points: list[tuple[float, float]], pen: Pen, *, joined: bool, marked: list[tuple[float, float]]) -> str:
    stroke = f'fill="none" stroke="{pen.colour}" stroke-width="{pen.width}" stroke-linejoin="round"'
    line = " ".join(f"{x:g},{y:g}" for x, y in points)
    markers = "".join(f"M{x:g} {y:g}{pen.marker}" for x, y in dict.fromkeys(marked))
    return (
        f'<polyline {stroke} stroke-dasharray="{pen.dashes}" points="{line}"/>' * joined
        + f'<path {stroke} d="{markers}"/>' * bool(markers)
    )


def _stripes(series: Series, axes: Axes) -> Iterator[str]:
    edges = list(map(axes.x, series.frequency_mhz))
    for left, right in zip(edges[::2], edges[1::2], strict=False):
        yield f'<rect x="{left}" y="{_TOP}" width="{right - left:.1f}" height="{_BOTTOM - _TOP}" fill="#eef1f4"/>'


def _frame(axes: Axes) -> Iterator[str]:
    for level in range(axes.floor, axes.ceiling + 1, axes.step):
        yield f'<path d="M{_LEFT} {axes.y(level)}H{_RIGHT}" stroke="#d5d9de" stroke-width="0.7"/>'
        yield f'<text x="{_LEFT - 7}" y="{axes.y(level) + 4}" text-anchor="end">{level}</text>'
    for tick in axes.ticks():
        yield f'<path d="M{axes.x(tick)} {_BOTTOM}v5" stroke="#555"/>'
        yield f'<text x="{axes.x(tick)}" y="{_BOTTOM + 19}" text-anchor="middle">{tick:.5g}</text>'
    yield f'<rect x="{_LEFT}" y="{_TOP}" width="{_RIGHT - _LEFT}" height="{_BOTTOM - _TOP}" fill="none" stroke="#555"/>'
    yield f'<text x="{(_LEFT + _RIGHT) / 2}" y="{_BOTTOM + 38}" text-anchor="middle">Frequency in MHz</text>'
    upright = f"translate(16 {(_TOP + _BOTTOM) / 2}) rotate(-90)"
    yield f'<text transform="{upright}" text-anchor="middle">Level in dB(µV/m)</text>'


def _legend_place(index: int) -> tuple[int, int]:
    row, column = divmod(index, _LEGEND_COLUMNS)
    return _LEFT + column * (_RIGHT - _LEFT) // _LEGEND_COLUMNS, _BOTTOM + 58 + row * _LEGEND_ROW


def _legend_label(series: Series, x: int, y: int) -> str:
    label = series.label if len(series.label) <= _LABEL_LENGTH else f"{series.label[: _LABEL_LENGTH - 1]}…"
    return f'<text x="{x + 33}" y="{y + 4}">{_text(label)}</text>'
