"""Changes rulings and parameters for one audit, as --set asks."""

import re
from collections.abc import Mapping
from dataclasses import replace

from verifier.basics.errors import RulesError
from verifier.basics.message_text import quoted, suggestion
from verifier.basics.spelling import level_named
from verifier.basics.units import UNITS, Unit, describe, unit_named, with_plain_micro
from verifier.language import syntax as s
from verifier.language.declarations import Setting
from verifier.language.expression_text import written
from verifier.language.pack import Pack
from verifier.language.table_keys import signed_value

_QUANTITY = re.compile(r"([+-]?)(\d{1,15}(?:\.\d{1,15})?)\s*(.*)", re.ASCII)
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def with_settings(pack: Pack, changes: Mapping[str, object]) -> Pack:
    names, overrides = dict(pack.names), dict(pack.overrides)
    settable = {setting.name: setting for setting in pack.settings if setting.value}
    for name, typed in sorted(changes.items()):
        if name not in settable:
            raise RulesError(f"The pack {pack.name} has no {quoted(name)} to set. {suggestion(name, settable)}")
        value = _parsed(str(typed).strip(), settable[name], pack.units)
        names[name], overrides[name] = replace(settable[name], value=value, unconfirmed=False), written(value)
    return replace(pack, names=names, overrides=overrides)


def parse_quantity(text: str, unit: Unit, span: s.Span, declared: Mapping[str, Unit]) -> s.Expression:
    """A number as a user types it. Without a unit it is in the given one. Raises ValueError with the cause."""
    found = _QUANTITY.fullmatch(text.strip())
    stated = found and (_typed_unit(found[3], declared) if found[3] else unit)
    if not found or not stated or not stated.matches(unit):
        raise ValueError(f"{quoted(text)} is not {describe(unit)}.")
    number = s.Number(span, float(found[2]), stated.name, found[2], None if stated.name in UNITS else stated)
    return s.Unary(span, "-", number) if found[1] == "-" else number


def _typed_unit(text: str, declared: Mapping[str, Unit]) -> Unit | None:
    levels = [unit for unit in declared.values() if unit.origin]
    name = with_plain_micro(level_named(text, levels) or text)
    return declared.get(name) or unit_named(name)


def _parsed(text: str, setting: Setting, declared: Mapping[str, Unit]) -> s.Expression:
    number = next((part for part in s.walk(setting.value or setting) if isinstance(part, s.Number)), None)
    try:
        if not number:
            if text.lower() not in _TRUTHS:
                raise ValueError(f"{quoted(text)} is not true or false.")
            return s.Constant(setting.span, _TRUTHS[text.lower()])
        value = parse_quantity(text, number.measure, setting.span, declared)
        if not lies_within(value, setting.bounds):
            raise ValueError(f"{written(value)} is outside {written(setting.bounds or value)}.")
    except ValueError as error:
        raise RulesError(f"Cannot set {setting.name}: {error}") from None
    return value


def lies_within(value: s.Expression, bounds: s.Expression | None) -> bool:
    if not isinstance(bounds, s.Binary):
        return True
    low, middle, high = (signed_value(node) or 0 for node in (bounds.left, value, bounds.right))
    return low <= middle <= high
