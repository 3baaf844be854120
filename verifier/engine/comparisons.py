"""A comparison as it is read out: what was found, what was allowed, and where it was closest."""

from typing import NamedTuple

import numpy as np

from verifier.basics.units import DB
from verifier.engine.derivation import InContext
from verifier.engine.judgement import Deciding
from verifier.engine.spectra import spread
from verifier.engine.values import NO, POINT_SLACK, YES, Mask, Quantity, Spectrum, Value
from verifier.language import checked as c
from verifier.language.syntax import MIRRORED

_OPPOSITE = {
    "<": ">=",
    "<=": ">",
    ">": "<=",
    ">=": "<",
    "is": "is not",
    "is not": "is",
    "in": "not in",
    "within": "not in",
    "not in": "in",
}


class Side(NamedTuple):
    node: c.Expression
    derivation: InContext
    # Of a trace, the value at the worst point.
    value: Value


class Comparison(NamedTuple):
    found: Side
    # What was wanted of `found`, with any `not` worked in.
    sign: str
    allowed: Side
    # Of a comparison at points: those at which it is broken.
    broken: Mask | None = None

    @property
    def at_mhz(self) -> float | None:
        sides = (self.found.value, self.allowed.value)
        return next((side.at_mhz for side in sides if isinstance(side, Quantity) and side.at_mhz), None)

    @property
    def margin_db(self) -> float | None:
        """Where it holds one level under or over another, or bounds how far a run's level lies from another."""
        found, allowed = self.found.value, self.allowed.value
        if not (isinstance(found, Quantity) and isinstance(allowed, Quantity) and self.sign in MIRRORED):
            return None
        if found.unit.dimension != DB.dimension or not (found.unit.origin or self.found.node.type.of_run):
            return None
        margin = allowed.value - found.value if "<" in self.sign else found.value - allowed.value
        if abs(margin) <= POINT_SLACK:
            return 0.0
        return round(margin, 9 if abs(margin) < 1e-6 else 6)


def comparison_in(deciding: Deciding) -> Comparison | None:
    """None if it is no comparison, or one at points that has no worst point."""
    node, truths = deciding.part.node, deciding.part.value
    if not isinstance(node, c.Binary) or node.operator not in _OPPOSITE:
        return None
    sign = node.operator if deciding.wanted else _OPPOSITE[node.operator]
    left_part, right_part = deciding.part.parts
    left, right = Side(node.left, left_part, left_part.value), Side(node.right, right_part, right_part.value)
    is_turned = sign in MIRRORED and _as_subject(right) > _as_subject(left)
    broken = None
    if isinstance(truths, Spectrum):
        if sign not in MIRRORED or truths.excess is None:
            return None
        over = truths.excess if "<" in sign else -truths.excess
        broken = truths.values == (NO if deciding.wanted else YES)
        if deciding.among is not None:
            over = np.where(deciding.among, over, -np.inf)
            broken &= deciding.among
        index = int((over if truths.doubts.gaps is None else np.nan_to_num(over, nan=-np.inf)).argmax())
        left, right = _at_point(left, truths, index), _at_point(right, truths, index)
    if is_turned:
        return Comparison(right, MIRRORED[sign], left, broken)
    return Comparison(left, sign, right, broken)


def _as_subject(side: Side) -> tuple[bool, ...]:
    """What was measured is the subject of the sentence, on whichever side it stands."""
    value = side.value
    is_measured = isinstance(value, Quantity) and value.at_mhz is not None and bool(value.path)
    return isinstance(value, Spectrum), side.node.type.of_run, is_measured, not isinstance(side.node, c.Literal)


def _at_point(side: Side, truths: Spectrum, index: int) -> Side:
    if isinstance(side.value, Spectrum):
        return side._replace(value=side.value.quantity(index))
    if isinstance(side.value, Quantity):
        return side._replace(value=Quantity(side.value.value, side.value.unit))
    return side._replace(value=spread(side.value, truths.frequencies[index : index + 1], DB).quantity(0))
