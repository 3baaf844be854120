"""The units, levels and quantities that a pack declares, and the numbers that are written in them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from verifier.basics.message_text import quoted
from verifier.basics.spelling import QUANTITY_OF, factor_named, level_named
from verifier.basics.units import DB, UNITS, Unit, result_unit, unit_named
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Diagnostic, RuleFault, near_miss
from verifier.record.vocabulary import terms_of

N = TypeVar("N", bound=s.Node)
Units = Mapping[str, Unit]

_KINDS_OF_VALUE = ("truth", "text", "number", "date")


class UnitResolver:
    """Works out a pack's own units, which may be declared in any order. They go before those that it inherits."""

    def __init__(self, inherited: Units, declarations: list[d.Declaration]) -> None:
        self._inherited = inherited
        self._declarations = [each for each in declarations if isinstance(each, d.UnitDeclaration | d.Quantity)]
        self._stated = {each.symbol: each for each in self._declarations if isinstance(each, d.UnitDeclaration)}
        self._own: dict[str, Unit] = {}
        self._under_way: list[str] = []

    @property
    def units(self) -> dict[str, Unit]:
        return {**self._inherited, **self._own}

    def faults(self) -> Iterator[Diagnostic]:
        """`units` is whole once these have been taken."""
        blamed = set()
        for declaration in self._declarations:
            self._under_way = []
            try:
                _require_free_spellings(declaration)
                if isinstance(declaration, d.UnitDeclaration):
                    self._unit(declaration)
                else:
                    self._quantity(declaration)
            except RuleFault as fault:
                # A unit that is made of a faulty one meets the same fault again.
                if fault.diagnostic not in blamed:
                    yield fault.diagnostic._replace(within=declaration.label)
                blamed.add(fault.diagnostic)

    def _named(self, name: str, span: s.Span) -> Unit:
        if name in self._stated:
            return self._unit(self._stated[name])
        return known_unit(name, span.of_word(name), self.units)

    def _unit(self, stated: d.UnitDeclaration) -> Unit:
        name = stated.symbol
        if name in self._own:
            return self._own[name]
        if name in self._under_way:
            raise RuleFault(
                stated.name_span, f"{quoted(name)} is stated in terms of itself.", "Give it a title instead."
            )
        self._under_way.append(name)
        self._require_fit_name(name, stated.name_span, is_level=stated.keyword == "level")
        if stated.keyword == "level":
            unit = Unit(name, DB.dimension, origin=name, noun=stated.title, spellings=stated.spellings)
        elif stated.parts:
            unit = self._product(stated)
        else:
            unit = Unit(name, ((f"[{name}]", 1),), noun=stated.title)
        self._own[name] = unit
        return unit

    def _require_fit_name(self, name: str, span: s.Span, *, is_level: bool) -> None:
        if name in UNITS or name in _KINDS_OF_VALUE or level_named(name) is not None:
            raise RuleFault(span, f"{quoted(name)} already has a meaning in the language.", "Remove this.")
        if is_level and not name.startswith("dB"):
            raise RuleFault(span, "Levels and factors are in decibels.", "Start the name with dB, as in dBuA/m.")
        if not is_level and name.startswith("dB"):
            raise RuleFault(span, "A unit in decibels is a level.", f'Write: level {name} "what it measures"')
        if "/" in name and not (is_level and name.partition("/")[0] != "dB"):
            plain = name.replace("/", "_per_")
            raise RuleFault(span, "After a number, this slash would divide.", f"Call it {plain}.")

    def _product(self, stated: d.UnitDeclaration) -> Unit:
        product, scale = UNITS[""], 1.0
        for part in stated.parts:
            unit = self._named(part.unit, part.span)
            result = None if unit.dimension == DB.dimension else result_unit(part.operator, product, unit)
            if result is None or not float(part.number):
                message = "A unit cannot be made of zero, of decibels, or of what counts from an origin."
                raise RuleFault(part.span, message, "Write it as in: unit mA = 0.001 A")
            size = float(part.number) * unit.scale
            product, scale = result, scale * size if part.operator == "*" else scale / size
        return Unit(stated.symbol, product.dimension, scale, noun=stated.title or product.noun)

    def _quantity(self, stated: d.Quantity) -> None:
        if stated.symbol in terms_of("trace") or stated.symbol == "extra":
            raise RuleFault(stated.name_span, f"A trace has a field {quoted(stated.symbol)}.", "Choose another name.")
        if stated.level in QUANTITY_OF:
            message = f"Every pack reads traces in {stated.level}, as {quoted(QUANTITY_OF[stated.level])}."
            raise RuleFault(stated.span.of_word(stated.level), message, "Remove this.")
        level = self._named(stated.level, stated.span)
        if level.origin != level.name or level.name in UNITS or level.turns_into:
            hint = 'Declare one, as in: level dBuA/m "magnetic field strength"'
            raise RuleFault(stated.span.of_word(stated.level), "A trace is in a level that a pack declares.", hint)
        if stated.factor:
            span = stated.span.of_word(stated.factor)
            self._require_fit_name(stated.factor, span, is_level=True)
            if stated.factor in self._stated:
                raise RuleFault(span, f"{quoted(stated.factor)} is declared as a level.", "Remove that declaration.")
            self._own[stated.factor] = Unit(
                stated.factor,
                DB.dimension,
                origin=stated.factor,
                noun="antenna factor",
                spellings=stated.spellings,
                turns_into=level,
            )


def _require_free_spellings(stated: d.UnitDeclaration | d.Quantity) -> None:
    """Otherwise files in one unit would be read as in another."""
    for spelling in stated.spellings:
        meant = level_named(spelling) or factor_named(spelling) or (DB.name if spelling.lower() in ("", "db") else None)
        if meant:
            raise RuleFault(stated.span.of_word(spelling), f"In a file, this means {meant}.", "Remove it.")


def known_unit(name: str, span: s.Span, declared: Units) -> Unit:
    unit = declared.get(name) or unit_named(name)
    if unit is None:
        raise near_miss(span, f"{quoted(name)} is not a unit.", name, filter(None, [*UNITS, *declared]))
    return unit


def with_units(root: N, declared: Units) -> N:
    """A tree whose numbers know their declared units. Raises a RuleFault at a unit that nothing declares."""
    numbers = (node for node in s.walk(root) if isinstance(node, s.Number))
    if all(number.unit in UNITS and number.unit not in declared for number in numbers):
        return root
    rebuilt: N = _rebuilt(root, declared)
    return rebuilt


def _rebuilt(value: Any, declared: Units) -> Any:
    if isinstance(value, s.Number):
        if value.unit in UNITS and value.unit not in declared:
            return value
        span = value.span._replace(start=value.span.end - len(value.unit))
        return replace(value, declared=known_unit(value.unit, span, declared))
    if isinstance(value, s.Node):
        return replace(value, **{key: _rebuilt(part, declared) for key, part in vars(value).items() if key != "span"})
    return tuple(_rebuilt(part, declared) for part in value) if isinstance(value, tuple) else value
