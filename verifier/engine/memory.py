"""Remembers what a definition gave for its arguments, so that it is worked out once."""

from collections.abc import Iterator, Sequence

from verifier.engine.derivation import Derivation
from verifier.engine.values import Curve, Quantity, Spectrum, Value
from verifier.language.checked import Definition


class Memory:
    """A result may name where its arguments stand in the record, so it is kept for those very arguments.

    With `shares`, one that names no such place also serves equal arguments from elsewhere: all runs at 120 kHz then
    have one limit curve, which is worked out once for their frequencies.
    """

    def __init__(self, *, shares: bool) -> None:
        self._shares = shares
        self._results: dict[tuple[object, ...], Derivation] = {}

    def recall(self, definition: Definition, arguments: Sequence[Value]) -> Derivation | None:
        known = self._results.get((definition, *arguments))
        if known is None and arguments and self._may_share(definition):
            return self._results.get(_placeless_key(definition, arguments))
        return known

    def keep(self, definition: Definition, arguments: Sequence[Value], result: Derivation) -> None:
        self._results[definition, *arguments] = result
        if arguments and self._may_share(definition) and _is_placeless(result.value, arguments):
            self._results[_placeless_key(definition, arguments)] = result

    def _may_share(self, definition: Definition) -> bool:
        result = definition.body.type
        return self._shares and bool(result.over) and result.sort == "number"


def _placeless_key(definition: Definition, arguments: Sequence[Value]) -> tuple[object, ...]:
    # The unit stays in the key: 5 % and 5 cm are both 0.05.
    plain = [(each.value, each.unit.name) if isinstance(each, Quantity) else each for each in arguments]
    return definition, *plain


def _is_placeless(result: Value, arguments: Sequence[Value]) -> bool:
    if not isinstance(result, Spectrum):
        return isinstance(result, Curve)
    places = {each.path for each in arguments if isinstance(each, Quantity) and each.path}
    return not places or places.isdisjoint(_origins(result))


def _origins(points: Spectrum) -> Iterator[str]:
    if isinstance(points.origin, str):
        yield points.origin
    else:
        for part in points.origin:
            yield from _origins(part)
