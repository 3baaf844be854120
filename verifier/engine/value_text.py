"""Values in words."""

import datetime
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from verifier.basics.message_text import counted, listing
from verifier.basics.units import DATE, DB, Unit
from verifier.engine.values import Curve, Floats, Interval, Items, Mask, Quantity, Spectrum, Thing, Unknown, Value

_MOST_NAMED = 8
_MOST_RANGES = 5


def digits(number: float, places: int = 6) -> str:
    text = f"{number:.{places}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


# The same limits and settings are told again for each run.
@lru_cache(maxsize=1024)
def amount(value: float, unit: Unit, places: int | None = None) -> str:
    if unit == DATE:
        return str(datetime.date.fromordinal(min(max(round(value / DATE.scale), 1), datetime.date.max.toordinal())))
    usual = 2 if unit.dimension == DB.dimension else 4
    return f"{digits(value / unit.scale, places or usual)} {unit.name}".rstrip()


def places_to_tell(difference: float) -> int | None:
    """Enough decimals that two values which differ do not look the same."""
    if not 1e-9 < abs(difference) < 0.01:
        return None
    return max(4, 1 - int(np.floor(np.log10(abs(difference)))))


def span_of(span: Interval, unit: Unit | None = None) -> str:
    return f"{amount(span.low, unit or span.unit)} to {amount(span.high, unit or span.unit)}"


def band_label(low_mhz: float, high_mhz: float) -> str:
    return f"sub-band {low_mhz:g} to {high_mhz:g} MHz"


def stretches(frequencies: Floats, chosen: Mask) -> str:
    """Where the chosen points lie. Of many stretches, those closest together are told as one."""
    indices = np.flatnonzero(chosen)
    at = frequencies[indices]
    breaks = np.flatnonzero(np.diff(indices) > 1)
    widest = (at[breaks + 1] / np.maximum(at[breaks], 1e-9)).argsort(kind="stable")[1 - _MOST_RANGES :]
    parts = [(digits(part[0], 4), digits(part[-1], 4)) for part in np.split(at, np.sort(breaks[widest]) + 1)]
    return listing(low if low == high else f"{low} to {high}" for low, high in parts) + " MHz"


def together(labels: Iterable[str]) -> str:
    """'run A' and 'run B' become 'runs A and B'."""
    unique = list(dict.fromkeys(filter(None, labels)))
    if len(unique) > 1 and any(", " in label for label in unique):
        shared = unique[0].rpartition(", ")[0]
        if all(label.rpartition(", ")[0] == shared for label in unique):
            return f"{shared}, {together(label.rpartition(', ')[2] for label in unique)}"
        more = [f"and {len(unique) - 2} more"] if len(unique) > 2 else []
        return "; ".join([*unique[:2], *more])
    nouns = {label.partition(" ")[0] for label in unique}
    if len(unique) > 1 and nouns in ({"run"}, {"sample"}, {"sub-band"}, {"antenna"}, {"cable"}, {"side"}):
        return f"{nouns.pop()}s {listing((label.partition(' ')[2] for label in unique), most=_MOST_NAMED)}"
    return listing(unique, most=_MOST_NAMED)


def show(value: Value) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case str():
            return value
        case Quantity():
            return amount(value.value, value.unit)
        case Interval():
            return span_of(value)
        case Thing():
            return value.label or value.kind.replace("_", " ")
        case Items():
            return value.label or together(map(show, value.members)) or "none"
        case Unknown():
            return "unknown"
        case Curve():
            return "a value at every frequency"
        case Spectrum() if len(value):
            # Points that lie close together are told as a stretch.
            apart = np.flatnonzero(np.diff(value.frequencies) > 0.02 * value.frequencies[1:]) + 1
            axis = np.insert(value.frequencies, apart, 0)
            chosen = np.insert(np.ones(len(value), dtype=bool), apart, False)
            return f"{counted(len(value), 'point')} at {stretches(axis, chosen)}"
    return "none"
