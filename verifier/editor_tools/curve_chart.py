"""A pack's curve as a chart, without a record."""

from itertools import groupby

import numpy as np

from verifier.audit.model import Chart, Series
from verifier.basics.units import DB
from verifier.engine.auditing import evaluator_for, running
from verifier.engine.named_values import value_of_name
from verifier.engine.spectra import spread
from verifier.language import declarations as d
from verifier.language.pack import Pack
from verifier.language.table_keys import edges, keyed_rows

_POINTS_IN_A_ROW = 40
# A row is drawn just short of its ends, which may belong to its neighbours.
_INSET = 1e-6


def curve_chart(table: d.Table, pack: Pack) -> Chart | None:
    """None unless it is a curve of levels. What is known only from a record is left out."""
    rows = keyed_rows(table)
    if table.keyword != "curve" or not rows:
        return None
    evaluator, axis = evaluator_for(pack), np.concatenate([_frequencies(row) for row in rows])
    with running(table.label, evaluator):
        curve = spread(value_of_name(evaluator, table), axis, DB)
    unit = curve.unit
    if unit is None or not unit.origin or unit.dimension != DB.dimension:
        return None
    series = []
    for is_known, stretch in groupby(range(len(curve)), key=lambda index: np.isfinite(curve.values[index])):
        indices = list(stretch)
        if is_known:
            frequencies, levels = curve.frequencies[indices].tolist(), curve.values[indices].tolist()
            series.append(
                Series(style="limit", label=table.name, frequency_mhz=frequencies, level=levels, unit=unit.name)
            )
    return Chart(title=table.label, series=series) if series else None


def _frequencies(row: d.TableRow) -> list[float]:
    low, high = edges(row)
    start = (low or high / 100) * (1 + _INSET)
    return list(np.geomspace(start, high * (1 - _INSET), _POINTS_IN_A_ROW))
