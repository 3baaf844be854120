"""The names that people give to settings, which vary far more than those of an instrument."""

import re
from typing import NamedTuple

from verifier.labfiles.words import key_of

# Under the key by which `header_reading` knows each. The patterns are for text as `key_of` leaves it, without umlauts.
_NAMES = {
    "detector": r"(meas(urement)?|used)?det(e[ck]t(or|ion)s?)?(type?|mode|used|function)?",
    "rbw": r"rbw(vbw)?|(res(olution)?|if|zf|meas(urement|uring)?|mess|receiver|filter|aufl(oe)?sungs)?(b(and)?w(idth)?"
    r"|bandbreite)|iffilter",
    "vbw": r"vbw|video(b(and)?w(idth)?|bandbreite)",
    "polarization": r"(ant(enna|ennen)?)?pol(ari[sz]ation|arity)?",
    "height": r"(ant(enna|ennen)?|mast)?(height|ht|h(oe)?he)",
    "distance": r"(ant(enna|ennen)?|meas(urement|uring)?|mess|test)?(dist(ance)?|entfernung)|(mess|antennen)abstand",
    "sweeptime": r"swt|(sweep|scan)(time|zeit)",
    "dwell": r"dwell(time)?|meas(urement|uring)?time|messzeit",
    "step": r"(freq(uency)?)?step(size|width)?|schrittweite",
    "tracemode": r"trace(mode|type)",
    "offset": r"(ref(eren(ce|z))?)?(level|lvl|pegel|amp(litude|td|l)?|trace|power|y|ext(ernal)?)?offs(et)?(value)?|rlo",
    "externalgain": r"(ext(ernal|erne)?)?(preamp(lifier)?|amp(lifier)?|lna)?(gain|verst(ae)?rkung)",
    "tracemath": r"(trace)?(math(ematics)?|arithmeti[ck]s?)(function)?",
    "impedance": r"(input|system|ref(erence)?)?impedance|(eingangs)?impedanz|inputz|z0|zin",
    "unit": r"(level|y|yaxis|amplitude)?units?|einheit",
}
_NAME = re.compile("|".join(f"(?P<{key}>{pattern})" for key, pattern in _NAMES.items()))
_UNITS = r"[kmg]?hz|db|[cm]?m|ft|[muµμ]?s|min|ohms?"
_UNIT_BEHIND = re.compile(rf"(?:\s*[(\[]([^)\]]*)[)\]]|(?: in | ?/ ?|[ _])({_UNITS}))[\s:=]*$", re.IGNORECASE)
_LONGEST_NAME = 60


class TypedName(NamedTuple):
    key: str
    # As in "RBW (kHz)" or "Offset in dB", or else "".
    unit: str


def typed_name(text: str) -> TypedName | None:
    if len(text) > _LONGEST_NAME or re.search(r"[:=]\s*\S", text):
        return None
    behind = _UNIT_BEHIND.search(text)
    found = _NAME.fullmatch(key_of(text[: behind.start()] if behind else text))
    if found is None or found.lastgroup is None:
        return None
    unit = (behind[1] or behind[2] or "") if behind else ""
    return TypedName(found.lastgroup, unit if unit.isalpha() else "")
