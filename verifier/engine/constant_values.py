"""The values of the expressions that have no operands."""

import operator

from verifier.engine.arithmetic import transform
from verifier.engine.record_view import RecordView
from verifier.engine.spectra import FREQUENCY
from verifier.engine.values import (
    Absence,
    Quantity,
    Unknown,
    Value,
    Word,
)
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.pack import Pack


def constant_value(node: c.Expression, pack: Pack, view: RecordView) -> Value:
    match node:
        case c.Literal():
            return _literal_value(node)
        case c.NotKnown():
            return Unknown(Absence(node.reason))
        case c.TheRecord():
            return view.record
        case c.TheFrequency():
            return FREQUENCY
        case c.Setting():
            setting = pack.names[node.key]
            assert isinstance(setting, d.Setting)
            return _set_value(setting.value)
    raise AssertionError(node)


def _literal_value(node: c.Literal) -> Value:
    value = node.value
    if isinstance(value, str):
        return Word(value) if node.type.sort == "word" else value
    return value if value is None or isinstance(value, bool) else Quantity(value, node.type.unit)


def _set_value(literal: s.Expression | None) -> Value:
    if isinstance(literal, s.Unary):
        return transform(operator.neg, _set_value(literal.operand))
    if isinstance(literal, s.Number):
        unit = literal.measure
        return Quantity(literal.value * unit.scale, unit)
    assert isinstance(literal, s.Constant)
    return literal.value
