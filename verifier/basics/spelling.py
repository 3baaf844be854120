"""Words, units and dates as people and instruments spell them."""

import datetime
import re
from collections.abc import Iterable
from typing import Literal

from verifier.basics.message_text import quoted
from verifier.basics.units import ANTENNA_FACTOR, Unit

_SYNONYMS = {
    spelling: word
    for word, spellings in {
        "quasi_peak": "qp qpk quasipeak qpeak q_peak quasi_pk cispr_qpk cisprqpk cispr_quasi_peak cisprquasipeak",
        "peak": "pk max_peak maxpeak pos_peak positive_peak pluspeak autopeak auto_peak cisprpk cisprpeak cispr_pk",
        "average": "av avg",
        "horizontal": "h hor horiz",
        "vertical": "v ver vert",
        "spectrum_analyzer": "spectrum_analyser",
    }.items()
    for spelling in spellings.split()
}
# The units that a trace may have, and what each measures. A pack may declare more.
LevelUnit = Literal["dBuV/m", "uV/m", "dBuV", "dBm"]
QUANTITY_OF = {"dBuV/m": "field_strength", "uV/m": "field_strength", "dBuV": "voltage", "dBm": "power"}
_LEVEL_UNITS = {unit.lower(): unit for unit in QUANTITY_OF} | {"dbuvm": "dBuV/m"}
HERTZ_PER = {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9}
_MONTHS = "january february march april may june july august september october november december"
_TIME_OF_DAY = re.compile(r"[T ,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M)? ?(Z|UTC|[+-]\d\d:?\d\d)?$", re.IGNORECASE)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+", re.IGNORECASE)


def plain_word(text: str) -> str:
    """'Quasi-Peak' and 'QP' both become 'quasi_peak'."""
    word = re.sub(r"[\s_\-‐-–]+", "_", text.strip().lower())
    return _SYNONYMS.get(word, word)


def level_unit(text: str) -> str | None:
    """The record's name for a level unit, or None where it is not one that every pack knows."""
    return _LEVEL_UNITS.get(_unit_key(text))


def level_named(text: str, declared: Iterable[Unit] = ()) -> str | None:
    """The same, with the levels that a pack declares."""
    return declared_unit(text, declared) or level_unit(text)


def names_a_level(text: str) -> bool:
    """Whether a column in this unit holds levels, be they of a quantity that the pack in hand cannot judge."""
    return level_unit(text) is not None or bool(re.fullmatch(r"db[munp][atw](/m)?", _unit_key(text)))


def factor_named(text: str, declared: Iterable[Unit] = ()) -> str | None:
    """dB/m, or the name of an antenna factor's unit that a pack declares."""
    is_electric = _unit_key(text) in ("db/m", "db1/m")
    return ANTENNA_FACTOR.name if is_electric else declared_unit(text, declared)


def declared_unit(text: str, declared: Iterable[Unit]) -> str | None:
    key = _unit_key(text)
    return next((unit.name for unit in declared if key in map(_unit_key, (unit.name, *unit.spellings))), None)


def _unit_key(text: str) -> str:
    """What all spellings of one unit have in common."""
    plain = re.sub(r"[\s()\[\]_]", "", text.lower())
    plain = re.sub(r"ω|î©", "ohm", plain)
    plain = re.sub(r"â?µ|î¼|μ|micro|[?\ufffd]{1,2}", "u", plain)
    plain = re.sub(r"^dbre\.?1", "db", plain)
    plain = re.sub(r"ohm[·*.-]m$", "ohmm", plain)
    return re.sub(r"(per|/)m(eter|etre)?$|[·*.]?m\^?(-1|⁻¹)$", "/m", plain)


def frequency_unit(text: str) -> str | None:
    return next((unit for unit in HERTZ_PER if unit.lower() == text.strip(" ()[]").lower()), None)


def parse_date(text: str) -> datetime.date:
    """Raises ValueError with the cause where the text is no date, or could be two."""
    bare = _WEEKDAY.sub("", _TIME_OF_DAY.sub("", text.strip()[:100]))
    if re.fullmatch(r"\d{8}", bare):
        bare = f"{bare[:4]}-{bare[4:6]}-{bare[6:]}"
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", bare.lower()))
    readings = set()
    for year, month, day in _orders(parts, dotted=bare.count(".") == 2):
        named = [number for number, name in enumerate(_MONTHS.split(), 1) if len(month) > 2 and name.startswith(month)]
        try:
            readings.add(datetime.date(int(year), named[0] if named else int(month), int(day)))
        except (ValueError, OverflowError):
            continue
    if len(readings) > 1:
        first, second = sorted(readings)
        raise ValueError(f"The date {quoted(text)} is ambiguous: day or month first? Write {first} or {second}.")
    if not readings:
        raise ValueError(f"{quoted(text)} is not a date with a four-digit year. Write it as YYYY-MM-DD.")
    return readings.pop()


def _orders(parts: list[str], dotted: bool) -> list[tuple[str, str, str]]:
    if len(parts) != 3:
        return []
    first, middle, last = parts
    if len(first) == 4 and first.isdigit():
        return [(first, middle, last)]
    if len(last) != 4:
        return []
    # Where dates are written with dots, the day comes first.
    return [(last, middle, first)] if dotted and first.isdigit() else [(last, middle, first), (last, first, middle)]
