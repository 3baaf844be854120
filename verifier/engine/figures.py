"""Collects the tables and charts that `row`, `chart` and `plot` ask for."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from verifier.audit.model import Chart, Series, Table
from verifier.audit.thinning import highest_of_columns
from verifier.basics.message_text import capitalized
from verifier.basics.units import DATE, DB, Unit
from verifier.engine.spectra import spread
from verifier.engine.value_text import show
from verifier.engine.values import Curve, Floats, Interval, Items, Quantity, Spectrum, Unknown, Value, members_of

# A usual sweep keeps every point, so that a zoomed chart shows it as measured.
_MOST_POINTS = 25_000
_FEWEST_IN_A_SWEEP = 100
_POINTS_OF_A_CURVE = 400
# A step this many times the usual one leaves a stretch out.
_SKIPPING_STEP = 3


class Plot(NamedTuple):
    style: str
    label: str
    value: Value


class Figures:
    def __init__(self) -> None:
        self._rows: dict[tuple[str, ...], list[list[Value]]] = {}
        self._charts: list[tuple[str, list[Plot]]] = []

    def add_row(self, cells: list[tuple[str, Value]]) -> None:
        self._rows.setdefault(tuple(heading for heading, _ in cells), []).append([value for _, value in cells])

    def start_chart(self, title: str) -> None:
        self._charts.append((capitalized(title), []))

    def plot(self, style: str, label: str, value: Value) -> None:
        if not self._charts:
            self.start_chart("")
        drawn = Curve(lambda axis: value) if isinstance(value, Quantity) else value
        self._charts[-1][1].append(Plot(style, capitalized(label), drawn))

    def tables(self) -> list[Table]:
        return [_table(headings, rows) for headings, rows in self._rows.items()]

    def charts(self) -> list[Chart]:
        charts = [Chart(title=title, series=_all_series(plots)) for title, plots in self._charts]
        return [chart for chart in charts if any(series.style == "level" for series in chart.series)]


def _table(headings: tuple[str, ...], rows: list[list[Value]]) -> Table:
    """A cell that holds `nothing` stays empty, and a column of such cells is left out."""
    titles, columns = [], []
    for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
        if any(cell is not None for cell in cells):
            unit = next((cell.unit for cell in cells if isinstance(cell, Quantity)), DATE)
            titles.append(heading if unit.name in ("", "date") else f"{heading} ({unit.name})")
            columns.append([_cell(cell, unit) for cell in cells])
    return Table(columns=titles, rows=[list(row) for row in zip(*columns, strict=True)])


def _cell(value: Value, unit: Unit) -> float | str | None:
    if value is None:
        return ""
    if isinstance(value, Unknown):
        return None
    if isinstance(value, Quantity) and value.unit != DATE:
        # Adding zero turns -0.0 into 0.0.
        return round(value.value / unit.scale, 4) + 0.0
    return show(value)


def _all_series(plots: list[Plot]) -> list[Series]:
    placed = []
    for index, plot in enumerate(plots):
        allowed = next((later for later in plots[index:] if later.style == "allowed"), None)
        series = _series(plot, allowed if plot.style in ("level", "worst") else None)
        if series is not None:
            placed.append(series)
    ends = [end for series in placed for end in series.frequency_mhz[:1] + series.frequency_mhz[-1:]]
    low, high = min(ends, default=1), max(ends, default=1)
    # Runs that share a limit draw it once, and a level allowed that is the limit itself adds nothing.
    curves: dict[tuple[float, ...], Series] = {}
    for plot in plots:
        if isinstance(plot.value, Curve):
            for axis in _axes(plot.value, low, high):
                series = _series(plot._replace(value=spread(plot.value, axis, DB)), None)
                if series is not None:
                    curves.setdefault((axis[0], *series.level), series)
    gaps = _gaps_of_all([plot.value for plot in plots if isinstance(plot.value, Curve)])
    return [*(piece for series in placed for piece in _cut_at(gaps, series)), *curves.values()]


def _axes(curve: Curve, low: float, high: float) -> list[Floats]:
    """One for each range in which it has a value, so that no line crosses a gap."""
    spans = [(max(span.low, low), min(span.high, high)) for span in curve.reach] if curve.reach else [(low, high)]
    return [np.geomspace(start, end, _POINTS_OF_A_CURVE) for start, end in spans if start <= end]


def _gaps_of_all(curves: list[Curve]) -> list[float]:
    """The middle of each gap that every curve has."""
    middles = [{(one.high + other.low) / 2 for one, other in pairwise(curve.reach or ())} for curve in curves]
    return sorted(set.intersection(*middles)) if middles else []


def _cut_at(gaps: list[float], series: Series) -> Iterator[Series]:
    """A sweep is not joined across a gap in which it shows no point."""
    if not (gaps and series.joined and series.level):
        yield series
        return
    steps = np.diff(np.log(series.frequency_mhz))
    after_gaps = np.searchsorted(series.frequency_mhz, gaps).tolist()
    inside = [index for index in after_gaps if 0 < index <= len(steps)]
    cuts = [index for index in inside if steps[index - 1] > _SKIPPING_STEP * np.median(steps)]
    for start, end in pairwise(sorted({0, *cuts, len(series.level)})):
        columns = {key: getattr(series, key)[start:end] for key in ("frequency_mhz", "level", "margin_db")}
        yield series.model_copy(update=columns)


def _series(plot: Plot, allowed: Plot | None) -> Series | None:
    value = plot.value
    if isinstance(value, Items):
        edges = sorted({edge for span in members_of(value, Interval) for edge in (span.low, span.high) if edge > 0})
        return Series(style=plot.style, label=plot.label, frequency_mhz=edges, level=[])
    if not isinstance(value, Spectrum) or value.unit is None:
        return None
    known = np.isfinite(value.values) & (value.frequencies > 0)
    if not known.any():
        return None
    frequencies, levels = value.frequencies[known], value.values[known]
    margins = _margins(frequencies, levels, allowed)
    kept = highest_of_columns(frequencies, levels, _MOST_POINTS)
    if margins is not None:
        tightest = highest_of_columns(frequencies, np.nan_to_num(-margins, nan=-np.inf), _MOST_POINTS)
        kept = np.union1d(kept, tightest)
    return Series(
        style=plot.style,
        label=plot.label,
        frequency_mhz=frequencies[kept].tolist(),
        level=levels[kept].tolist(),
        joined=plot.style not in ("aside", "worst") and len(kept) >= _FEWEST_IN_A_SWEEP,
        unit=value.unit.name,
        margin_db=[] if margins is None else [None if math.isnan(each) else each for each in margins[kept].tolist()],
        margin_to=allowed.label if allowed else "",
    )


def _margins(frequencies: Floats, levels: Floats, allowed: Plot | None) -> Floats | None:
    if allowed is None or not isinstance(allowed.value, Curve):
        return None
    line = spread(allowed.value, frequencies, DB)
    # A line that a `where` has cut short does not reach every point.
    return np.asarray(line.values - levels) if len(line) == len(levels) else None
