"""Collects the tables and charts that `row`, `chart` and `plot` ask for."""

import numpy as np

from verifier.audit.model import Chart, Series, Table
from verifier.basics.message_text import capitalized
from verifier.basics.units import DATE, DB
from verifier.engine.phrases import show
from verifier.engine.spectra import Curve, Floats, Spectrum, spread
from verifier.engine.values import Items, Quantity, Unknown, Value

# More than a page shows, so that thinning is not seen.
_COLUMNS = 700
_FEWEST_IN_A_SWEEP = 100


def thinned(frequencies: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """The highest point of each narrow column on a log axis, so that no peak is lost."""
    if len(frequencies) <= _COLUMNS or frequencies[0] == frequencies[-1]:
        return frequencies, levels
    position = np.log(frequencies / frequencies[0]) / np.log(frequencies[-1] / frequencies[0])
    column = (position * _COLUMNS).astype(int)
    by_column_then_level = np.lexsort((levels, column))
    highest = by_column_then_level[np.append(np.diff(column) > 0, True)]
    return frequencies[highest], levels[highest]


class Figures:
    def __init__(self) -> None:
        self._rows: dict[tuple[str, ...], list[list[Value]]] = {}
        self._charts: list[tuple[str, list[tuple[str, str, Value]]]] = []

    def add_row(self, cells: list[tuple[str, Value]]) -> None:
        self._rows.setdefault(tuple(heading for heading, _ in cells), []).append([value for _, value in cells])

    def start_chart(self, title: str) -> None:
        self._charts.append((capitalized(title), []))

    def plot(self, style: str, label: str, value: Value) -> None:
        if not self._charts:
            self.start_chart("")
        self._charts[-1][1].append((style, capitalized(label), value))

    def tables(self) -> list[Table]:
        return [_table(headings, rows) for headings, rows in self._rows.items()]

    def charts(self) -> list[Chart]:
        charts = [Chart(title=title, series=_all_series(plots)) for title, plots in self._charts]
        return [chart for chart in charts if any(series.style == "level" for series in chart.series)]


def _table(headings: tuple[str, ...], rows: list[list[Value]]) -> Table:
    columns = zip(*rows, strict=True)
    units = [next((cell.unit for cell in column if type(cell) is Quantity), DATE) for column in columns]

    def shown(cell: Value, scale: float) -> float | str | None:
        if type(cell) is Quantity and cell.unit != DATE:
            return round(cell.value / scale, 4) + 0.0
        return None if type(cell) is Unknown else show(cell)

    return Table(
        columns=[
            text if unit.name in ("", "date") else f"{text} ({unit.name})"
            for text, unit in zip(headings, units, strict=True)
        ],
        rows=[[shown(cell, unit.scale) for cell, unit in zip(row, units, strict=True)] for row in rows],
    )


def _all_series(plots: list[tuple[str, str, Value]]) -> list[Series]:
    placed = [_series(*plot) for plot in plots if type(plot[2]) is not Curve]
    ends = [frequency for series in placed if series for frequency in series.frequency_mhz]
    axis = np.geomspace(min(ends, default=1), max(ends, default=1), 400)
    curves = [_series(style, label, spread(curve, axis, DB)) for style, label, curve in plots if type(curve) is Curve]
    # Runs that share a limit draw it once, and a level allowed that is the limit itself adds nothing.
    distinct = {tuple(series.level): series for series in reversed(curves) if series}
    return [*filter(None, placed), *reversed(distinct.values())]


def _series(style: str, label: str, value: Value) -> Series | None:
    if type(value) is Items:
        edges = sorted({edge for span in value.members for edge in (span.low, span.high) if edge > 0})
        return Series(style=style, label=label, frequency_mhz=edges, level=[])
    if type(value) is not Spectrum or not (known := np.isfinite(value.values) & (value.frequencies > 0)).any():
        return None
    frequencies, levels = thinned(value.frequencies[known], value.values[known])
    joined = style not in ("aside", "worst") and len(frequencies) >= _FEWEST_IN_A_SWEEP
    return Series(style=style, label=label, frequency_mhz=frequencies.tolist(), level=levels.tolist(), joined=joined)
