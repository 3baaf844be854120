"""Detectors, trace modes and polarizations as instruments, laboratory suites and people name them."""

import re
from functools import lru_cache

from verifier.basics.spelling import plain_word
from verifier.labfiles.header import POLARIZATIONS
from verifier.labfiles.stated_units import without_units

_DETECTORS = {
    "quasi_peak": r"(cispr)?(quasi(peak|pk|spitze|spitzenwert)?|qp(k|d|eak)?)",
    "negative_peak": r"(min|neg|negative|minus)(peak|pk)",
    "peak": r"(cispr|max|pos|positive|plus|auto)?(peak|pk)|pos(itive)?|spitze(nwert)?",
    "rms": r"(cispr|c)?rms(av(erage|g)?)?|raverage|ravg|av(erage|g)(rms|vrms)|effektiv(wert)?",
    "average": r"(cispr|emi|e|c)?av(erage|g)?|mittelwert",
    "sample": r"samp(le)?|smp",
    "normal": r"norm(al)?",
}
_TRACE_MODES = {"max_hold": "maxh", "min_hold": "minh", "averaged": "av(er|g)", "clear_write": "cl(ea)?r|write|normal"}
# Words of a heading, which `_heading_words` has parted by single spaces. The first that fits holds.
_DETECTORS_IN_HEADINGS = {
    "rms": r"(cispr|c)?rms(avg?|average)?|ravg|raverage|effektiv(wert)?",
    "negative_peak": r"(min|neg|negative|minus) ?(peak|pk)|min(imum)?(?! hold)",
    "quasi_peak": r"(cispr)?(quasi(peak|pk|spitze|spitzenwert)?|q ?p(k|d|eak)?)",
    "peak": r"(cispr|max|pos|auto)?(peak|pk)|spitze(nwert)?",
    "average": r"(cispr|emi|e|c)?av(erage|g)?|mittelwert|mean",
    # "Sample 2" and "Sample B" are units under test.
    "sample": r"sample(?! (\d+|no|nr|[a-z])\b)|smp",
}
_MODES_IN_HEADINGS = {
    "averaged": r"averaged|gemittelt",
    "max_hold": r"max ?h(old)?",
    "min_hold": r"min ?h(old)?",
    "clear_write": r"clrwr|clear ?write",
}
_POLARIZATIONS_IN_HEADINGS = {
    "horizontal": r"hor(iz|izontal)?|h ?pol|pol h",
    "vertical": r"ver(t|ti[ck]al)?|v ?pol|pol v",
}
OVERLOAD_IN_TEXT = re.compile(r"(?<!no )\b(overload(ed)?|over ?range|(if)?ovld?|übersteuert)\b", re.IGNORECASE)


@lru_cache(maxsize=1024)
def key_of(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


def detector_named(text: str) -> str | None:
    plain = key_of(_with_sign_spelt(text))
    return next((name for name, pattern in _DETECTORS.items() if re.fullmatch(pattern, plain)), None)


def trace_mode_named(text: str) -> str | None:
    plain = key_of(text)
    return next((name for name, pattern in _TRACE_MODES.items() if re.search(pattern, plain)), None)


def polarization_named(text: str) -> str | None:
    word = plain_word(text.rstrip("."))
    return word if word in POLARIZATIONS else polarization_in_heading(text)


def detector_in_heading(heading: str) -> str | None:
    return next(iter(_named_in(heading, _DETECTORS_IN_HEADINGS)), None)


def trace_mode_in_heading(heading: str) -> str | None:
    if _named_in(heading, _DETECTORS_IN_HEADINGS)[-2:] in (["peak", "average"], ["quasi_peak", "average"]):
        return "averaged"
    return next(iter(_named_in(heading, _MODES_IN_HEADINGS)), None)


def polarization_in_heading(heading: str) -> str | None:
    named = _named_in(heading, _POLARIZATIONS_IN_HEADINGS)
    return named[0] if len(named) == 1 else None


def _with_sign_spelt(text: str) -> str:
    """-Peak and PK- are the negative peak."""
    return re.sub(r"^\s*-\s*(peak|pk)|\b(peak|pk)-(?![a-z\d])", "negpeak", text, flags=re.IGNORECASE)


def _named_in(heading: str, patterns: dict[str, str]) -> list[str]:
    words = _heading_words(heading)
    return [name for name, pattern in patterns.items() if re.search(rf"\b(?:{pattern})\b", words)]


@lru_cache(maxsize=256)
def _heading_words(heading: str) -> str:
    # Every receiver is calibrated in r.m.s. volts, so "dBuV rms" names no detector.
    bare = without_units(re.sub(r"(?<=V)(/m)? ?rms", r"\1", heading, flags=re.IGNORECASE))
    return " ".join(re.findall(r"[a-z]+|\d+", _with_sign_spelt(bare).lower()))
