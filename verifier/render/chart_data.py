"""The points behind the charts of an HTML report, with which `spectra.js` zooms and reads out."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from verifier.audit.model import Chart, Exhibit, Series
from verifier.basics.message_text import printable
from verifier.render.wording import in_plain_words

_HERTZ = 1e6
_HUNDREDTHS = 100


def chart_data(exhibits: list[Exhibit]) -> dict[str, Any]:
    """A series names its columns by number, so that an axis or an ambient scan that recurs is written once."""
    columns = _Columns()
    charts = [_chart(chart, columns) for exhibit in exhibits for chart in exhibit.charts]
    return {"charts": charts, "columns": list(columns.numbers)}


class _Columns:
    """Each is a text of whole numbers, every one the step from the one before. An empty place is an unknown value."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def add(self, values: NDArray[np.float64]) -> int:
        known = np.isfinite(values)
        steps = np.full(len(values), "", dtype=object)
        steps[known] = [f"{step:.0f}" for step in np.diff(np.rint(values[known]), prepend=0).tolist()]
        return self.numbers.setdefault(",".join(steps), len(self.numbers))


def _chart(chart: Chart, columns: _Columns) -> list[dict[str, Any]]:
    return [_series(series, columns) for series in chart.series]


def _series(series: Series, columns: _Columns) -> dict[str, Any]:
    margins = np.array(series.margin_db, dtype=float) * _HUNDREDTHS
    # A miss is never rounded to zero. Anything smaller than this bound is the noise of floating point.
    margins = np.where(margins < -1e-7, np.minimum(margins, -1), margins)
    return {
        "style": series.style,
        "label": printable(in_plain_words(series.label)),
        "unit": in_plain_words(series.unit),
        "joined": series.joined,
        "hertz": columns.add(np.array(series.frequency_mhz) * _HERTZ),
        "levels": columns.add(np.array(series.level) * _HUNDREDTHS),
        "margins": columns.add(margins),
        "marginTo": printable(in_plain_words(series.margin_to)),
    }
