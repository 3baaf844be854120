"""Finds a unit in a heading or title. It takes the whole of it, so that dBm / Hz is never read as dBm."""

import re

# A unit that stands behind a number belongs to that number, not to the column.
_NOT_BEHIND_A_NUMBER = r"(?<![a-z\d])(?<!\d )"
_MICRO = r"(?:[uµμ?\ufffd]|Âµ|Î¼|micro)"
_DECIBELS = (
    r"db ?(?:/ ?)?\([^)]{1,12}\)|db s(?= ?/ ?m)"
    rf"|db(?: re\.? ?1)?[ _]?{_MICRO}+[va](?:_?(?:per)?m(?:et[er]+)?(?![a-z]))?|db[a-zµμω]*"
)
_PER = r"(?:\s*(?:/|\bper\b)\s*\w+|[ ·*.]m\^?(?:-1|⁻¹))*"
_LINEAR = rf"(?:{_MICRO}|[mn])?[vwa] ?(?:rms|pp|pk)?{_PER}|1 ?/ ?m|m\^?-1|%|lin(?:ear)?"

_FREQUENCY_UNIT = re.compile(rf"{_NOT_BEHIND_A_NUMBER}[kmg]?hz(?![a-z])", re.IGNORECASE)
_VALUE_UNIT = re.compile(
    rf"{_NOT_BEHIND_A_NUMBER}(?:(?:{_DECIBELS}){_PER}|{_MICRO}v ?/ ?m{_PER})|(?<=[(\[])(?:{_LINEAR})(?=[)\]])",
    re.IGNORECASE,
)


def frequency_unit_in(text: str) -> str | None:
    found = _FREQUENCY_UNIT.search(_VALUE_UNIT.sub("", text))
    return found[0] if found else None


def value_unit_in(text: str) -> str | None:
    found = _VALUE_UNIT.search(text)
    return found[0] if found else None


def without_units(text: str) -> str:
    return _FREQUENCY_UNIT.sub("", _VALUE_UNIT.sub("", text))
