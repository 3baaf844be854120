"""What a rule pack adds to the record: words for its fields, and quantities for its traces."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from verifier.basics.spelling import QUANTITY_OF
from verifier.basics.units import ANTENNA_FACTOR, Unit
from verifier.record.measurements import RunSettings
from verifier.record.vocabulary import KINDS, Term, terms_of


@dataclass(frozen=True)
class Additions:
    # By kind of thing, then by field.
    words: Mapping[str, Mapping[str, tuple[str, ...]]] = field(default_factory=dict)
    # The levels of a trace, under each quantity's name.
    quantities: Mapping[str, Term] = field(default_factory=dict)
    # The units that an antenna's table may have besides dB/m. Rules read the last.
    factors: tuple[Unit, ...] = ()

    @property
    def levels(self) -> tuple[Unit, ...]:
        return tuple(term.unit for term in self.quantities.values())

    @property
    def factor(self) -> Unit:
        return self.factors[-1] if self.factors else ANTENNA_FACTOR

    def quantity_of(self, unit: str) -> str | None:
        declared = (name for name, term in self.quantities.items() if term.unit.name == unit)
        return next(declared, QUANTITY_OF.get(unit))

    def terms_of(self, kind: str) -> dict[str, Term]:
        """The fields of a kind of thing, as the pack's rules see them."""
        terms = terms_of(kind)
        words = dict(self.words.get(kind, {}))
        if kind == "trace" and self.quantities:
            terms = terms | dict(self.quantities)
            words["quantity"] = tuple(self.quantities)
        if kind == "antenna" and self.factors:
            terms = terms | {
                name: term._replace(unit=self.factor) for name, term in terms.items() if term.sort == "curve"
            }
        for name in words.keys() & terms.keys():
            terms = terms | {name: terms[name]._replace(words=tuple(dict.fromkeys(terms[name].words + words[name])))}
        return terms

    def validation_context(self) -> dict[tuple[str, str], tuple[Any, ...]]:
        """As the models' validators look them up: by the name of the model and that of the field."""
        found: dict[tuple[str, str], tuple[Any, ...]] = {
            ("Trace", "unit"): self.levels,
            ("Table", "unit"): self.factors,
        }
        for kind, fields in self.words.items():
            holders: list[type[BaseModel]] = [KINDS[kind], RunSettings] if kind == "run" else [KINDS[kind]]
            for name, words in fields.items():
                found |= {(model.__name__, terms_of(kind)[name].key): words for model in holders}
        return found

    def joined(self, other: "Additions") -> "Additions":
        """For loading one record that two packs will audit."""
        words = {kind: dict(fields) for kind, fields in self.words.items()}
        for kind, fields in other.words.items():
            for name, further in fields.items():
                words.setdefault(kind, {})[name] = words.get(kind, {}).get(name, ()) + further
        by_unit = {term.unit.name: term for term in (*self.quantities.values(), *other.quantities.values())}
        return Additions(words, by_unit, self.factors + other.factors)


NO_ADDITIONS = Additions()
