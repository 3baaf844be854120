"""Judges a condition, and says in the same pass what was found and what was allowed."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from verifier.basics.message_text import counted, listing
from verifier.basics.units import DATE, DB, FIELD_STRENGTH
from verifier.engine import operations as op
from verifier.engine.evaluator import OPERATORS, Evaluator, Scope
from verifier.engine.phrases import amount, digits, places_to_tell, show, span_of, stretches
from verifier.engine.spectra import NO, POINT_SLACK, Spectrum, spread
from verifier.engine.things import Thing
from verifier.engine.values import Absence, Interval, Items, Quantity, Unknown, Value, Word
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.record.vocabulary import terms_of

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "is": "is not", "is not": "is", "in": "not in", "not in": "in"}
_OPPOSITE["within"] = "not in"
_BOUNDS = {"<": "less than {}", "<=": "at most {}", ">": "more than {}", ">=": "at least {}"}
_DATE_BOUNDS = {"<": "before {}", "<=": "{} or earlier", ">": "after {}", ">=": "{} or later"}
_FUNCTION_TITLES = {"count": "number of {}", "max": "highest {}", "min": "lowest {}", "distinct": "{}"}
_NO_POINTS = Unknown(Absence("no point is left to judge"))


class Evidence(NamedTuple):
    text: str
    path: str = ""
    margin_db: float | None = None
    at_mhz: float | None = None
    is_remark: bool = False


Judgement = tuple[bool | Unknown, list[Evidence]]


class Judge:
    """`asks` is how the wanted value is introduced, as in 'allowed is'."""

    def __init__(self, evaluator: Evaluator, asks: str) -> None:
        self.evaluator, self.asks = evaluator, asks

    def judge(self, node: s.Expression, scope: Scope, wanted: bool = True) -> Judgement:
        """Whether the condition has the wanted truth, with the parts that decide it."""
        match node:
            case s.Unary(operator="not"):
                return self.judge(node.operand, scope, not wanted)
            case s.Binary(operator=sign) if sign in _OPPOSITE:
                return self._comparison(node, scope, sign if wanted else _OPPOSITE[sign])
        value = self.evaluator.truth(node, scope)
        if isinstance(value, Unknown):
            return value, []
        if isinstance(value, Spectrum):
            return self._at_points(value if wanted else op.negate(value), self.title(node, scope))
        if type(value) is not bool:
            return self._known(value, self.title(node, scope))
        return value == wanted, self._reasons(node, scope, value, wanted)

    def _reasons(self, node: s.Expression, scope: Scope, value: bool, wanted: bool) -> list[Evidence]:
        evaluator = self.evaluator
        match node:
            case s.Binary(operator="and" | "or"):
                sides = (self.judge(side, scope, wanted) for side in (node.left, node.right))
                deciding = (evidence for holds, evidence in sides if holds is (value == wanted))
                # One side that settles it is enough, and the other may not even have a value.
                return (
                    next(deciding, []) if value == (node.operator == "or") else [e for each in deciding for e in each]
                )
            case s.Conditional():
                return self.judge(
                    node.then if evaluator.truth(node.condition, scope) else node.otherwise, scope, wanted
                )[1]
            case s.Exists():
                return self._existence(node, scope)
            case s.Unary():
                given = value == (node.operator == "is given")
                title, path = self.title(node.operand, scope), self.path(node.operand, scope)
                return [Evidence(f"the record {'gives the' if given else 'does not give the'} {title}", path)]
            case s.Name() | s.Call() if node.name not in scope and node.name in evaluator.pack.names:
                callee = evaluator.pack.names[node.name]
                if isinstance(callee, d.Define):
                    arguments = [evaluator.value(argument, scope) for argument in getattr(node, "arguments", ())]
                    return self.judge(callee.value, dict(zip(callee.parameters, arguments, strict=True)), wanted)[1]
        asked = "" if value == wanted else f"; {self.asks} {show(wanted)}"
        return [Evidence(f"{self.title(node, scope)}: {show(value)}{asked}", self.path(node, scope))]

    def _existence(self, node: s.Exists, scope: Scope) -> list[Evidence]:
        binding, found = node.binding, self.evaluator.select(node.binding, scope)
        condition = f" where {' '.join(binding.condition.span.text.split())}" if binding.condition else ""
        noun = binding.name.replace("_", " ")
        if isinstance(found, Items) and found.members:
            text = f"{show(Items(found.members))} {'is one' if len(found.members) == 1 else 'are ones'}{condition}"
            return [Evidence(text, path_of(found))]
        return [Evidence(f"there is no {noun}{condition}", self.path(binding.items, scope))]

    def _known(self, value: Value, title: str) -> Judgement:
        if isinstance(value, Items) and (doubt := value.doubt) is not None:
            return doubt, []
        return True, [Evidence(f"{title}: {show(value)}", path_of(value))]

    def _at_points(self, points: Spectrum, title: str) -> Judgement:
        path = points.path_at(float(points.frequencies[0])) if len(points) else ""
        if not points.unit and (broken := points.values == NO).any():
            return False, [Evidence(f"'{title}' does not hold at {stretches(points.frequencies, broken)}", path)]
        if (unknown := points.unknown() if len(points) else _NO_POINTS) is not None:
            return unknown, []
        reach = f"{digits(points.frequencies[0], 4)} to {digits(points.frequencies[-1], 4)} MHz"
        said = f"the {title} is known" if points.unit else f"'{title}' holds"
        return True, [Evidence(f"{said} at {counted(len(points), 'point')}, {reach}", path)]

    def _comparison(self, node: s.Binary, scope: Scope, sign: str) -> Judgement:
        subject, bound = node.left, node.right
        if isinstance(subject, s.Number) and sign in s.MIRRORED:
            subject, bound, sign = bound, subject, s.MIRRORED[sign]
        found, allowed = self.evaluator.value(subject, scope), self.evaluator.value(bound, scope)
        if type(found) is Spectrum and sign in s.MIRRORED and len(found) and type(allowed) is not Unknown:
            return self._against_limit(found, spread(allowed, found.frequencies, found.unit), sign, subject, scope)
        holds = OPERATORS[sign](found, allowed)
        if isinstance(holds, Spectrum):
            return self._at_points(holds, self.title(node, scope))
        if isinstance(holds, Unknown):
            return holds, []
        if (
            isinstance(found, Word)
            and isinstance(subject, s.Name)
            and sign in ("in", "not in")
            and subject.name == found
        ):
            return holds, [self._membership(found, bound, allowed, scope, lacks=holds != (sign == "in"))]
        title = self.title(subject, scope, found)
        path = self.path(subject, scope) if isinstance(subject, s.Field | s.Name) else ""
        return holds, [self._single(title, path or path_of(found), found, sign, allowed, holds)]

    def _membership(self, word: str, node: s.Expression, items: Items, scope: Scope, *, lacks: bool) -> Evidence:
        """For `horizontal in set_up.polarization`, where the list is what was found."""
        return Evidence(f"the {self.title(node, scope)} {word} is {'lacking' if lacks else 'there'}", path_of(items))

    def _against_limit(
        self, found: Spectrum, limit: Spectrum, sign: str, subject: s.Expression, scope: Scope
    ) -> Judgement:
        excess = op.calculate("-", *((found, limit) if "<" in sign else (limit, found)))
        values = excess.values if excess.gaps is None else np.nan_to_num(excess.values, nan=-np.inf)
        index = int(values.argmax())
        threshold = POINT_SLACK if "=" in sign else -POINT_SLACK
        holds = bool(values[index] <= threshold)
        if holds and (unknown := excess.unknown()) is not None:
            return unknown, []
        title = "level" if found.unit == FIELD_STRENGTH else self.title(subject, scope)
        worst = found.quantity(index)
        evidence = self._single(title, worst.path, worst, sign, limit.quantity(index), holds)
        if holds:
            tally = f"This is the closest of {len(found):,} points" if len(found) > 1 else ""
        elif (beyond := values > threshold).sum() > 1:
            tally = f"{beyond.sum():,} of {len(found):,} points miss it, at {stretches(found.frequencies, beyond)}"
        else:
            tally = ""
        return holds, [evidence._replace(text=f"{evidence.text}. {tally}") if tally else evidence]

    def _single(self, title: str, path: str, found: Value, sign: str, allowed: Value, holds: bool) -> Evidence:
        if type(found) is not Quantity:
            asked = "" if holds and sign == "is" else f"; {self.asks} {_wanted(sign, allowed, None, None)}"
            return Evidence(f"the {title} is {show(found)}{asked}", path)
        if sign == ">" and type(found.detail) in (Items, Spectrum) and float(allowed.value).is_integer():
            sign, allowed = ">=", Quantity(allowed.value + 1, allowed.unit)
        edges = [allowed.low, allowed.high] if type(allowed) is Interval else [getattr(allowed, "value", np.inf)]
        places = places_to_tell(min(abs(found.value - edge) for edge in edges) / found.unit.scale)
        at_mhz = found.at_mhz or getattr(allowed, "at_mhz", None)
        text = (
            f"the {title} is {amount(found.value, found.unit, places)}{f' at {digits(at_mhz)} MHz' if at_mhz else ''}"
        )
        if (detail := show(found.detail)) != "none" and not detail.isdigit() and (not holds or len(detail) < 40):
            text += f" ({detail.partition(' at ')[2] if type(found.detail) is Spectrum else detail})"
        if not holds or sign != "is":
            text += f"; {self.asks} {_wanted(sign, allowed, found, places)}"
        if not (found.unit.origin and found.unit.dimension == DB.dimension and sign in s.MIRRORED):
            return Evidence(text, path)
        margin = (allowed.value - found.value) * (1 if "<" in sign else -1)
        margin = round(margin, 9 if abs(margin) < 1e-6 else 6) if abs(margin) > POINT_SLACK else 0.0
        return Evidence(f"{text} (margin {amount(margin, DB, places)})", path, margin, at_mhz)

    def title(self, node: s.Expression, scope: Scope, value: Value = None) -> str:
        if type(value) is Quantity and value.title:
            return value.title
        if place := self._place(node, scope):
            return place[0].term(place[1]).title
        match node:
            case s.Call() if node.name in _FUNCTION_TITLES:
                return _FUNCTION_TITLES[node.name].format(self.title(node.arguments[0], scope))
            case s.Name() | s.Call() | s.Field():
                return re.sub(r" (in|of)$", "", node.name.replace("sub_band", "sub-band").replace("_", " "))
            case s.Gather():
                return self.title(node.value, {})
            case s.Binary(operator="at" | "where" | "otherwise"):
                return self.title(node.left, scope)
        return " ".join(node.span.text.split())

    def path(self, node: s.Expression, scope: Scope) -> str:
        if isinstance(node, s.Binary) and node.operator == "otherwise":
            return self.path(node.left, scope)
        place = self._place(node, scope)
        return place[0].path_of(place[1]) if place else ""

    def _place(self, node: s.Expression, scope: Scope) -> tuple[Thing, str] | None:
        if isinstance(node, s.Field):
            owner, name = self.evaluator.owner_and_field(node, scope)
            return (owner, name) if isinstance(owner, Thing) else None
        if isinstance(node, s.Name) and node.name not in scope and node.name in terms_of("record"):
            return self.evaluator.world.record, node.name
        return None


def _wanted(sign: str, allowed: Value, found: Quantity | None, places: int | None) -> str:
    unit = found.unit if found else None

    def one(value: Value) -> str:
        if type(value) is Interval:
            return span_of(value, unit)
        if type(value) is Quantity:
            return amount(value.value, unit or value.unit, places) + (
                f" (the {value.title})" if found and value.title not in found.title else ""
            )
        return show(value)

    options: Iterable[Value] = allowed.members if type(allowed) is Items else [allowed]
    text = listing(dict.fromkeys(map(one, options)), "or", most=12) or "nothing"
    if "not" in sign:
        return f"anything but {text}"
    return (_DATE_BOUNDS if unit == DATE else _BOUNDS).get(sign, "{}").format(text)


def path_of(value: Value) -> str:
    """Where a value, or the first entry of a list, stands in the record."""
    if type(value) is Items:
        return path_of(value.members[0]) if value.members else value.path
    if type(value) is Spectrum:
        return value.path_at(float(value.frequencies[0])) if len(value) else ""
    return getattr(value, "path", "")
