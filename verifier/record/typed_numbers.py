"""Numbers as people type them: with a decimal comma, grouped digits, a ± or the field's own unit."""

import re

from verifier.basics.message_text import quoted

_TYPED = re.compile(r"(?P<sign>±|\+/?-|[-+−–])? ?(?P<digits>[.,]?[0-9][0-9.,' ]*(?:[eE][-+]?[0-9]+)?)(?P<unit>.*)")
_PLAIN = re.compile(r"([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?")
_EITHER_READING = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<gap>[ '.,])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?P<rest>(?!(?P=gap))[.,][0-9]+)?")
_BOTH_WAYS = ("±", "+/-", "+-")
_OTHER_SPELLINGS = {
    "m": ("metre", "metres", "meter", "meters"),
    "rpm": ("rev/min", "r/min", "/min", "min-1", "min⁻¹", "u/min"),
    "km/h": ("kmh", "kph"),
    "%": ("percent", "%rh"),
    "min": ("minute", "minutes", "mins"),
    "deg": ("°", "degree", "degrees"),
    "degC": ("°c", "℃", "c"),
    "ohm": ("ω", "ohms"),
    "days": ("day", "d"),
}


def typed_number(text: str, unit: str | None, *, may_be_tolerance: bool = True) -> float:
    """Raises ValueError with the cause. No other unit is converted, and nothing with two readings is guessed."""
    found = _TYPED.fullmatch(" ".join(text.replace(" 1/min", " rpm").split()) if len(text) < 100 else "")
    number = _magnitude(found["digits"].strip(), text) if found else None
    if found is None or number is None:
        raise ValueError(f"{quoted(text)} is not a number.")
    if found["unit"].strip() and not _is_unit(found["unit"], unit):
        wanted = f"one number in {unit}" if unit else "one number with no unit"
        raise ValueError(f"{quoted(text)} is not a number that this field takes. Give {wanted}.")
    if found["sign"] in _BOTH_WAYS and not may_be_tolerance:
        raise ValueError(f"{quoted(text)} could be above or below zero. Give it one sign.")
    return -number if found["sign"] in ("-", "−", "–") else number


def _magnitude(digits: str, text: str) -> float | None:
    if _EITHER_READING.fullmatch(digits):
        whole, fraction = digits.replace(",", ""), float(digits.replace(",", "."))
        raise ValueError(f"{quoted(text)} has two readings. Write {whole} or {fraction:g}.")
    if _PLAIN.fullmatch(digits):
        return float(digits.replace(",", "."))
    if grouped := _GROUPED.fullmatch(digits):
        return float(digits.replace(grouped["gap"], "").replace(",", "."))
    return None


def _is_unit(typed: str, unit: str | None) -> bool:
    if not unit:
        return False
    plain = re.sub(r"[ ()]", "", typed).replace("µ", "u").replace("μ", "u")
    return plain.lower() in (unit.lower(), *_OTHER_SPELLINGS.get(unit, ()))
