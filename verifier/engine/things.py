"""The record as rules see it: things with fields, each of which knows its place in the file."""

import datetime
from typing import TYPE_CHECKING, Any

from verifier.basics.units import MHZ
from verifier.engine.spectra import interpolated
from verifier.engine.values import Absence, Interval, Items, Quantity, Unknown, Value, Word, unknown_among
from verifier.record.defaults import stated_extra, stated_field
from verifier.record.facts import fact_value
from verifier.record.vocabulary import Term, terms_of

if TYPE_CHECKING:
    from verifier.engine.world import World


class Thing:
    def __init__(self, world: "World", kind: str, path: str, part: Any) -> None:
        self.world, self.kind, self.path, self.part = world, kind, path, part
        self._values: dict[str, Value] = {}
        self._paths: dict[str, str] = {}

    @property
    def label(self) -> str:
        above, _, last = self.path.rpartition("/")
        noun = self.kind.replace("_", " ").replace("sub band", "sub-band").replace("noise floor", "noise-floor")
        if self.kind == "sub_band" and self.part.from_mhz and self.part.to_mhz:
            return f"{noun} {self.part.from_mhz:g} to {self.part.to_mhz:g} MHz"
        if not last.isdigit():
            return self.world.things[above].label if above in self.world.things and self.path else ""
        if name := getattr(self.part, "id", None) or getattr(self.part, "name", None):
            return name if name.lower() == noun else f"{noun} {name}"
        when = getattr(self.part, "when", None)
        return f"{noun} no. {int(last) + 1}{f' ({when})' if when else ''}"

    def term(self, name: str) -> Term:
        return self.world.facts[f"{self.kind}.{name}"] if "." in name else terms_of(self.kind)[name]

    def field(self, name: str) -> Value:
        """`name` is a field's name in rules, or `extra.` and a declared fact."""
        if name not in self._values:
            self._values[name] = self._read(name, self.term(name))
        return self._values[name]

    def path_of(self, name: str) -> str:
        self.field(name)
        return self._paths.get(name, self.path)

    def absent(self, term: Term, path: str, lack: str = "does not give the") -> Unknown:
        whether = term.sort == "truth" and lack.endswith("the")
        text = f"the record gives no true or false for '{term.title}'" if whether else f"the record {lack} {term.title}"
        return Unknown(Absence(text, path, self.label))

    def _read(self, name: str, term: Term) -> Value:
        if term.sort == "range":
            return self._band_range()
        raw, path = self._fact(term) if "." in name else self._stated(term.key)
        self._paths[name] = path
        if raw is None or raw == []:
            if term.default is None:
                return self.absent(
                    term, path, "lists no" if term.is_list and not term.refers_to else "does not give the"
                )
            raw = term.default
        if term.is_list:
            return Items([self._value(term, item, f"{path}/{index}") for index, item in enumerate(raw)], path=path)
        return self._value(term, raw, path)

    def _value(self, term: Term, raw: Any, path: str) -> Value:
        if term.sort == "number":
            number = raw.toordinal() if isinstance(raw, datetime.date) else raw
            return Quantity(number * term.unit.scale, term.unit, path, term.title)
        if term.sort == "thing":
            return self.world.listed(term.refers_to, raw) if term.refers_to else self.world.things[path]
        if term.sort == "curve":
            return self._table(term, raw, path)
        return Word(raw) if term.sort == "word" else raw

    def _table(self, term: Term, table: Any, path: str) -> Value:
        if not (data := self.world.session.tables.get(path)):
            return self.absent(term, path, "has no values for the")
        reach = f"{data.frequency_mhz[0]:g} to {data.frequency_mhz[-1]:g} MHz"
        reason = Absence(f"the {term.title} is given only from {reach}, and is needed outside that", path, self.label)
        return interpolated(
            data.frequency_mhz, data.db, term.unit, logarithmic=table.interpolation == "log", reason=reason
        )

    def _band_range(self) -> Value:
        low, high = self.field("from"), self.field("to")
        if (unknown := unknown_among((low, high))) is not None:
            return unknown
        return Interval(low.value, high.value, MHZ, self.kind != "sub_band" or high.value not in self._band_starts())

    def _band_starts(self) -> set[float | None]:
        return {band.from_mhz for band in self.world.session.record.sub_bands or ()}

    def _fact(self, term: Term) -> tuple[Any, str]:
        stated = stated_extra(self.world.session, self.kind, self.path, self.part, term.key)
        return fact_value(term, stated.value), stated.pointer

    def _stated(self, key: str) -> tuple[Any, str]:
        return stated_field(self.world.session, self.kind, self.path, self.part, key)


class PackBand(Thing):
    """A sub-band that the rule pack states, not the record."""

    starts: set[float | None]

    def _stated(self, key: str) -> tuple[Any, str]:
        return getattr(self.part, key), ""

    def _band_starts(self) -> set[float | None]:
        return self.starts
