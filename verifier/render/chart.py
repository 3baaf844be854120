"""Draws a chart as SVG. Dashes and markers tell the series apart without colour."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

import numpy as np

from verifier.audit.model import Chart, Series
from verifier.audit.thinning import highest_of_columns
from verifier.basics.message_text import printable
from verifier.render.axes import BOTTOM, LEFT, RIGHT, TOP, WIDTH, Axes
from verifier.render.wording import in_plain_words

# More than a page shows, so that thinning is not seen.
_COLUMNS = 700
_LEGEND_ROW = 18
# The characters of a label that fit, by the number of columns in the legend.
_LABEL_LENGTHS = {3: 34, 2: 52, 1: 108}
_STRIPE = "#eef1f4"

Point = tuple[float, float]


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: str
    marker: str


class Drawing(NamedTuple):
    # The series' place in its chart, by which the page's script finds it.
    number: int
    series: Series
    pen: Pen


_PENS = {
    "limit": Pen("#111111", 2, "none", ""),
    "allowed": Pen("#b3261e", 1.8, "8 4", ""),
    "ambient": Pen("#70777f", 1, "2 1.5", "m-2.5 0h5"),
    "aside": Pen("#6a3d9a", 1.4, "none", "m-3.5 -3.5l7 7m0 -7l-7 7"),
    "worst": Pen("#b3261e", 2, "none", "m-8 0a8 8 0 1 0 16 0a8 8 0 1 0 -16 0"),
}
# For the second and further limits of one chart, such as the quasi-peak limit of finals beside the peak limit.
_FURTHER_DASHES = {"limit": ("16 3 2 3", "24 5"), "allowed": ("2 3", "8 3 2 3")}
_LEVEL_COLOURS = ("#0b5cad", "#c26a00", "#00796b", "#8e2463", "#5d4037", "#558b2f", "#263238", "#0097c4")
_LEVEL_MARKERS = ("m-3 -3h6v6h-6z", "m0 -4l4 7h-8z", "m0 -4l4 4l-4 4l-4 -4z", "m0 4l4 -7h-8z", "m-4 0h8m-4 -4v8")
_LAYERS = ("ambient", "level", "aside", "limit", "allowed", "worst")


def chart_svg(chart: Chart) -> str:
    axes, drawings = Axes(chart), list(_drawings(chart))
    listed = list({drawing.series.label: drawing for drawing in drawings}.values())
    bands = next((series for series in chart.series if series.style == "edges"), None)
    entries = len(listed) + 1 if bands else len(listed)
    columns = _legend_columns(chart)
    height = BOTTOM + 48 + _LEGEND_ROW * math.ceil(entries / columns)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" font-size="13"',
        f' aria-label="{_text(chart.title)}" font-family="Segoe UI, Arial, DejaVu Sans, Libertinus Serif, sans-serif">',
        _stripes(bands, axes) if bands else "",
        *axes.frame(),
    ]
    for drawing in sorted(drawings, key=lambda each: _LAYERS.index(each.series.style)):
        parts.append(_plotted(drawing, axes))
    for index, drawing in enumerate(listed):
        parts.append(_legend_entry(drawing, *_legend_place(index, columns)))
    if bands:
        x, y = _legend_place(len(listed), columns)
        parts.append(f'<rect x="{x}" y="{y - 6}" width="26" height="12" fill="{_STRIPE}" stroke="#c4c9cf"/>')
        parts.append(_legend_label(bands, x, y))
    return "".join([*parts, "</svg>"])


def _text(text: str) -> str:
    return escape(printable(in_plain_words(text)))


def _drawings(chart: Chart) -> Iterator[Drawing]:
    # The pieces of one scan, on either side of a gap, share their label.
    labels = list(dict.fromkeys(series.label for series in chart.series if series.style == "level"))
    for number, series in enumerate(chart.series):
        if series.style == "level":
            turn = labels.index(series.label)
            colour = _LEVEL_COLOURS[turn % len(_LEVEL_COLOURS)]
            marker = _LEVEL_MARKERS[turn % len(_LEVEL_MARKERS)]
            yield Drawing(number, series, Pen(colour, 1.1, "none", marker))
        elif series.style != "edges":
            yield Drawing(number, series, _pen(series, chart))


def _pen(series: Series, chart: Chart) -> Pen:
    pen = _PENS[series.style]
    labels = list(dict.fromkeys(other.label for other in chart.series if other.style == series.style))
    dashes = (pen.dashes, *_FURTHER_DASHES.get(series.style, ()))
    return pen._replace(dashes=dashes[labels.index(series.label) % len(dashes)])


def _plotted(drawing: Drawing, axes: Axes) -> str:
    series, pen = drawing.series, drawing.pen
    kept = highest_of_columns(np.array(series.frequency_mhz), np.array(series.level), _COLUMNS)
    points = [(axes.x(series.frequency_mhz[index]), axes.y(series.level[index])) for index in kept]
    line = points if series.joined else []
    attributes = f' data-series="{drawing.number}" data-marker="{pen.marker}"'
    return _drawn(pen, line, _marked(series, points), attributes)


def _marked(series: Series, points: list[Point]) -> list[Point]:
    """Every separate reading gets a marker, and a sweep a few, so that it can be told in black and white."""
    if not series.joined:
        return points
    if series.style == "level":
        return points[len(points) // 20 :: len(points) // 10 + 1]
    return []


def _drawn(pen: Pen, line: list[Point], marked: list[Point], attributes: str = "") -> str:
    corners = " ".join(f"{x:g},{y:g}" for x, y in line)
    markers = "".join(f"M{x:g} {y:g}{pen.marker}" for x, y in dict.fromkeys(marked))
    return (
        f'<g fill="none" stroke="{pen.colour}" stroke-width="{pen.width}" stroke-linejoin="round"{attributes}>'
        f'<polyline stroke-dasharray="{pen.dashes}" points="{corners}"/><path d="{markers}"/></g>'
    )


def _stripes(bands: Series, axes: Axes) -> str:
    edges = list(map(axes.x, bands.frequency_mhz))
    outlines = [f"M{left} {TOP}H{right}V{BOTTOM}H{left}z" for left, right in zip(edges[::2], edges[1::2], strict=False)]
    return f'<path class="stripes" fill="{_STRIPE}" d="{"".join(outlines)}"/>'


def _legend_columns(chart: Chart) -> int:
    longest = max(len(series.label) for series in chart.series)
    return max((columns for columns, length in _LABEL_LENGTHS.items() if longest <= length), default=1)


def _legend_place(index: int, columns: int) -> tuple[int, int]:
    row, column = divmod(index, columns)
    return LEFT + column * (RIGHT - LEFT) // columns, BOTTOM + 54 + row * _LEGEND_ROW


def _legend_entry(drawing: Drawing, x: int, y: int) -> str:
    line: list[Point] = [(x, y), (x + 26, y)] if drawing.series.joined else []
    sample = _drawn(drawing.pen, line, _marked(drawing.series, [(x + 13, y)]))
    return sample + _legend_label(drawing.series, x, y)


def _legend_label(series: Series, x: int, y: int) -> str:
    most = _LABEL_LENGTHS[1]
    label = series.label if len(series.label) <= most else f"{series.label[: most - 1]}…"
    return f'<text x="{x + 33}" y="{y + 4}">{_text(label)}</text>'
