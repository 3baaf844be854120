"""Puts into words what decided a condition: what was found, and what was allowed."""

from collections.abc import Iterable
from typing import NamedTuple

from verifier.basics.message_text import counted, listing
from verifier.basics.units import DATE, DB, FIELD_STRENGTH, Unit, is_level
from verifier.engine.comparisons import Comparison, comparison_in
from verifier.engine.derivation import InContext
from verifier.engine.judgement import Deciding, deciding_parts
from verifier.engine.value_text import amount, digits, places_to_tell, show, span_of, stretches
from verifier.engine.value_titles import as_written, title_of
from verifier.engine.values import NO, YES, Interval, Items, Quantity, Spectrum, Value, Word, path_of
from verifier.language import checked as c

_BOUNDS = {"<": "less than {}", "<=": "at most {}", ">": "more than {}", ">=": "at least {}"}
_DATE_BOUNDS = {"<": "before {}", "<=": "{} or earlier", ">": "after {}", ">=": "{} or later"}


class Evidence(NamedTuple):
    text: str
    path: str = ""
    margin_db: float | None = None
    at_mhz: float | None = None
    is_remark: bool = False


def evidence_for(condition: InContext, asks: str) -> list[Evidence]:
    """`asks` is how the wanted value is introduced, as in 'allowed is'."""
    return [evidence_of(deciding, asks) for deciding in deciding_parts(condition)]


def evidence_of(deciding: Deciding, asks: str) -> Evidence:
    node, value = deciding.part.node, deciding.part.value
    if comparison := comparison_in(deciding):
        return _of_comparison(comparison, deciding, asks)
    if isinstance(value, Spectrum):
        return _at_points(value, title_of(node), deciding)
    if not isinstance(value, bool):
        return Evidence(f"{title_of(node)}: {show(value)}", path_of(value))
    if isinstance(node, c.Exists):
        return _of_existence(node, deciding.part.parts, is_found=value == (node.quantifier == "some"))
    if isinstance(node, c.Unary):
        lack = "gives the" if value == (node.operator == "is given") else "does not give the"
        return Evidence(f"the record {lack} {title_of(node.operand)}", deciding.part.parts[0].derivation.path)
    asked = "" if deciding.holds else f"; {asks} {show(deciding.wanted)}"
    return Evidence(f"{title_of(node)}: {show(value)}{asked}", deciding.part.derivation.path)


def _of_existence(node: c.Exists, parts: list[InContext], *, is_found: bool) -> Evidence:
    selection = node.selection
    condition = f" where {as_written(selection.condition)}" if selection.condition else ""
    if is_found:
        return Evidence(f"{show(parts[-1].value)} is one{condition}", path_of(parts[-1].value))
    return Evidence(f"there is no {selection.variable.name.replace('_', ' ')}{condition}", parts[0].derivation.path)


def _at_points(points: Spectrum, title: str, deciding: Deciding) -> Evidence:
    if deciding.among is not None:
        points = points.take(deciding.among)
    if not deciding.holds:
        broken = points.values == (NO if deciding.wanted else YES)
        said = "does not hold" if deciding.wanted else "holds"
        return Evidence(f"'{title}' {said} at {stretches(points.frequencies, broken)}", path_of(points))
    reach = f"{digits(points.frequencies[0], 4)} to {digits(points.frequencies[-1], 4)} MHz"
    verb = "holds" if deciding.wanted else "does not hold"
    said = f"the {title} is known" if points.unit else f"'{title}' {verb}"
    return Evidence(f"{said} at {counted(len(points), 'point')}, {reach}", path_of(points))


def _of_comparison(comparison: Comparison, deciding: Deciding, asks: str) -> Evidence:
    found, sign, allowed, broken = comparison
    if isinstance(found.node, c.Literal) and isinstance(found.value, Word) and sign in ("in", "not in"):
        # In `horizontal in set_up.polarization`, the list is what was found.
        state = "there" if deciding.holds == (sign == "in") else "lacking"
        return Evidence(f"the {title_of(allowed.node)} {found.value} is {state}", path_of(allowed.value))
    title = title_of(found.node, found.value)
    if not isinstance(found.value, Quantity):
        asked = "" if deciding.holds and sign == "is" else f"; {asks} {_wanted(sign, allowed.value, None, None)}"
        path = found.derivation.derivation.path or path_of(found.value)
        return Evidence(f"the {title} is {show(found.value)}{asked}", path)
    if broken is None:
        return _of_numbers(title, found.value, comparison, deciding.holds, asks)
    unit = found.value.unit
    is_declared_level = bool(unit.noun) and is_level(unit)
    title = "level" if unit == FIELD_STRENGTH or is_declared_level else title
    evidence = _of_numbers(title, found.value, comparison, deciding.holds, asks)
    truths = deciding.part.value
    assert isinstance(truths, Spectrum)
    compared = len(truths) if deciding.among is None else int(deciding.among.sum())
    if deciding.holds and compared > 1:
        return evidence._replace(text=f"{evidence.text}. This is the closest of {compared:,} points")
    if not deciding.holds and broken.sum() > 1:
        tally = f"{broken.sum():,} of {len(truths):,} points miss it, at {stretches(truths.frequencies, broken)}"
        return evidence._replace(text=f"{evidence.text}. {tally}")
    return evidence


def _of_numbers(title: str, found: Quantity, comparison: Comparison, holds: bool, asks: str) -> Evidence:
    sign, allowed = comparison.sign, comparison.allowed.value
    is_count = isinstance(found.detail, Items | Spectrum)
    if sign == ">" and is_count and isinstance(allowed, Quantity) and float(allowed.value).is_integer():
        sign, allowed = ">=", Quantity(allowed.value + 1, allowed.unit)
    places = _places_to_tell_apart(found, allowed)
    text = f"the {title} is {amount(found.value, found.unit, places)}"
    if comparison.at_mhz:
        text += f" at {digits(comparison.at_mhz)} MHz"
    text += _detail(found, holds)
    if not holds or sign != "is":
        text += f"; {asks} {_wanted(sign, allowed, found, places)}"
    margin = comparison.margin_db
    if margin is None:
        return Evidence(text, found.path)
    return Evidence(f"{text} (margin {amount(margin, DB, places)})", found.path, margin, comparison.at_mhz)


def _places_to_tell_apart(found: Quantity, allowed: Value) -> int | None:
    if isinstance(allowed, Interval):
        distance = min(abs(found.value - allowed.low), abs(found.value - allowed.high))
    elif isinstance(allowed, Quantity):
        distance = abs(found.value - allowed.value)
    else:
        return None
    return places_to_tell(distance / found.unit.scale)


def _detail(found: Quantity, holds: bool) -> str:
    """What was counted, or where the value lies. Beside a pass, only if it is short."""
    detail = show(found.detail)
    if detail == "none" or detail.isdigit() or (holds and len(detail) >= 40):
        return ""
    return f" ({detail.partition(' at ')[2] if isinstance(found.detail, Spectrum) else detail})"


def _wanted(sign: str, allowed: Value, found: Quantity | None, places: int | None) -> str:
    unit: Unit | None = found.unit if found else None

    def one(value: Value) -> str:
        if isinstance(value, Interval):
            return span_of(value, unit)
        if not isinstance(value, Quantity):
            return show(value)
        text = amount(value.value, unit or value.unit, places)
        return f"{text} (the {value.title})" if found and value.title not in found.title else text

    options: Iterable[Value] = allowed.members if isinstance(allowed, Items) else [allowed]
    text = listing(dict.fromkeys(map(one, options)), "or", most=12) or "nothing"
    if "not" in sign:
        return f"anything but {text}"
    return (_DATE_BOUNDS if unit == DATE else _BOUNDS).get(sign, "{}").format(text)
