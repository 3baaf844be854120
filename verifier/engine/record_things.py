"""The record as rules see it: things with fields, each of which knows its place in the file."""

import datetime
from typing import Any, Protocol

from verifier.basics.units import ANTENNA_FACTOR, DB, MHZ
from verifier.engine.spectra import interpolated
from verifier.engine.value_text import band_label
from verifier.engine.values import (
    Absence,
    Curve,
    Floats,
    Interval,
    Items,
    Placed,
    Quantity,
    Thing,
    Unknown,
    Value,
    Word,
    unknown_among,
)
from verifier.record.additions import Additions
from verifier.record.defaults import Stated, stated_extra, stated_field
from verifier.record.facts import Misspelling, entries_of, fact_value
from verifier.record.fields import as_text
from verifier.record.session_data import Session
from verifier.record.vocabulary import Term


class Surroundings(Protocol):
    """What a thing needs of the rest of its record."""

    session: Session
    facts: dict[str, Term]
    misspellings: list[Misspelling]
    things: dict[str, Thing]
    additions: Additions

    def terms_of(self, kind: str) -> dict[str, Term]: ...

    def listed(self, pointer: str, name: str) -> Thing: ...

    def shared_axis(self, axis: Floats) -> Floats: ...


class RecordThing(Thing):
    def __init__(self, surroundings: Surroundings, kind: str, path: str, part: Any) -> None:
        self.surroundings, self.kind, self.path, self.part = surroundings, kind, path, part
        self._fields: dict[str, Placed] = {}
        self._label: str | None = None

    @property
    def label(self) -> str:
        if self._label is None:
            self._label = self._find_label()
        return self._label

    def _find_label(self) -> str:
        above, _, last = self.path.rpartition("/")
        if self.kind == "sub_band" and self.part.from_mhz and self.part.to_mhz:
            return band_label(self.part.from_mhz, self.part.to_mhz)
        if not last.isdigit():
            holder = self.surroundings.things.get(above) if self.path else None
            return holder.label if holder else ""
        noun = self.kind.replace("_", " ").replace("sub band", "sub-band").replace("noise floor", "noise-floor")
        name: str | None = getattr(self.part, "id", None) or getattr(self.part, "name", None)
        if name:
            return name if name.lower() == noun else f"{noun} {name}"
        when = getattr(self.part, "when", None)
        return f"{noun} no. {int(last) + 1}{f' ({when})' if when else ''}"

    def field(self, name: str) -> Placed:
        known = self._fields.get(name)
        if known is None:
            known = self._fields[name] = (
                self._extra() if name == "extra" else self._read(name, self.surroundings.terms_of(self.kind)[name])
            )
        return known

    def fact(self, key: str) -> Placed:
        known = self._fields.get(key)
        if known is None:
            known = self._fields[key] = self._read_fact(key)
        return known

    def absent(self, term: Term, path: str, lack: str = "does not give the") -> Unknown:
        if term.sort == "truth" and lack.endswith("the"):
            return self.lacks(f"the record gives no true or false for '{term.title}'", path)
        return self.lacks(f"the record {lack} {term.title}", path)

    def lacks(self, text: str, path: str) -> Unknown:
        return Unknown(Absence(text, path, self.label))

    def _read(self, name: str, term: Term) -> Placed:
        if term.sort == "range":
            return Placed(self._band_range(), self.path)
        return self._placed(term, self._stated(term.key))

    def _stated(self, key: str) -> Stated:
        return stated_field(self.surroundings.session, self.kind, self.path, self.part, key)

    def _extra(self) -> Placed:
        """Its `extra` as a whole, which rules can only ask to be given. The thing stands for it."""
        path = f"{self.path}/extra"
        is_given = hasattr(self.part, "extra") and self._stated("extra").value
        return Placed(self if is_given else self.lacks("the record gives nothing under 'extra'", path), path)

    def _stated_fact(self, key: str) -> Stated:
        return stated_extra(self.surroundings.session, self.kind, self.path, self.part, key)

    def _read_fact(self, name: str) -> Placed:
        term = self.surroundings.facts[name]
        raw, path = self._stated_fact(term.key)
        slip = self._misspelling_of(name, is_given=raw is not None)
        if slip is not None:
            return Placed(self.lacks(slip.text, slip.pointer), slip.pointer)
        if raw is None or raw == []:
            return self._placed(term, Stated(None, path))
        values = [self._fact_entry(term, entry, place) for place, entry in entries_of(term, raw, path)]
        return Placed(Items.of(values, path=path) if term.is_list else values[0], path)

    def _misspelling_of(self, name: str, *, is_given: bool) -> Misspelling | None:
        """A run's own misspelt key counts even where the run defaults give the fact, since it was meant to overrule."""
        places = [self.path, f"{self.path}/extra"]
        if self.kind == "run" and not is_given:
            places.append("/run_defaults/extra")
        slips = (each for each in self.surroundings.misspellings if each.fact == name)
        return next((each for each in slips if each.pointer.rpartition("/")[0] in places), None)

    def _fact_entry(self, term: Term, raw: Any, path: str) -> Value:
        try:
            value = fact_value(term._replace(is_list=False), raw)
        except ValueError:
            # The record was held against a nearer pack's fact of this name, which is of another kind.
            value = None
        if value is None:
            return self.absent(term, path, "has an empty entry among the" if term.is_list else "does not give the")
        if term.sort == "thing":
            # An object in the run defaults is one thing for all runs.
            return self.surroundings.things.setdefault(path, FactThing(self.surroundings, term.kind, path, value))
        return self._value(term, value, path)

    def _placed(self, term: Term, stated: Stated) -> Placed:
        raw, path = stated
        if raw is None or (isinstance(raw, list | tuple) and not raw):
            if term.default is None:
                lack = "lists no" if term.is_list and not term.refers_to else "does not give the"
                return Placed(self.absent(term, path, lack), path)
            raw = term.default
        if term.is_list:
            entries = (self._value(term, entry, f"{path}/{index}") for index, entry in enumerate(raw))
            return Placed(Items.of(entries, path=path), path)
        return Placed(self._value(term, raw, path), path)

    def _value(self, term: Term, raw: Any, path: str) -> Value:
        if term.sort == "number":
            number = raw.toordinal() if isinstance(raw, datetime.date) else raw
            return Quantity(number * term.unit.scale, term.unit, path, term.title)
        if term.sort == "thing":
            return self.surroundings.listed(term.refers_to, raw) if term.refers_to else self.surroundings.things[path]
        if term.sort == "curve":
            return self._table(term, raw, path)
        if term.sort == "truth":
            return bool(raw)
        return Word(raw) if term.sort == "word" else str(raw)

    def _table(self, term: Term, table: Any, path: str) -> Value:
        data = self.surroundings.session.tables.get(path)
        if data is None:
            return self.absent(term, path, "has no values for the")
        if term.unit != DB and (data.unit or ANTENNA_FACTOR.name) != term.unit.name:
            return self._of_another_unit(term, data.unit, path)
        reach = f"{data.frequency_mhz[0]:g} to {data.frequency_mhz[-1]:g} MHz"
        reason = Absence(f"the {term.title} is given only from {reach}, and is needed outside that", path, self.label)
        is_logarithmic = data.interpolation == "log"
        return interpolated(data.frequency_mhz, data.db, term.unit, logarithmic=is_logarithmic, reason=reason)

    def _of_another_unit(self, term: Term, unit: str | None, path: str) -> Curve:
        """A table that is given and has no value anywhere, so that no rule takes another in its place."""
        if unit is None:
            text = f"neither the record nor a file says that the {term.title} is in {term.unit.name}"
        else:
            text = f"the {term.title} is in {unit}, not in {term.unit.name}"
        unknown = self.lacks(text, f"{path}/unit")
        return Curve(lambda axis: unknown, reach=())

    def _band_range(self) -> Value:
        low, high = self.field("from").value, self.field("to").value
        if not (isinstance(low, Quantity) and isinstance(high, Quantity)):
            return unknown_among((low, high))
        bands = self.surroundings.session.record.sub_bands if self.kind == "sub_band" else None
        is_next_bands = any(band.from_mhz == high.value for band in bands or ())
        return Interval(low.value, high.value, MHZ, holds_top=not is_next_bands)


class FactThing(RecordThing):
    """An object under `extra`, of a kind that the pack declares. All its fields are facts."""

    def _find_label(self) -> str:
        noun = self.kind.replace("_", " ")
        name = self.part.get("id") or self.part.get("name")
        if isinstance(name, str | int | float):
            return f"{noun} {as_text(name)}"
        last = self.path.rpartition("/")[2]
        return f"{noun} no. {int(last) + 1}" if last.isdigit() else noun

    def _stated_fact(self, key: str) -> Stated:
        return Stated(self.part.get(key), f"{self.path}/{key}")

    def lacks(self, text: str, path: str) -> Unknown:
        holder = self.surroundings.things.get(self.path.partition("/extra/")[0])
        owner = f"{holder.label}, {self.label}" if holder and holder.label else self.label
        return Unknown(Absence(text, path, owner))
