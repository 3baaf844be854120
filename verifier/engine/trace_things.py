"""A trace and its file's header as things. Their fields come from the numbers, not from keys of the record."""

from typing import Any

from verifier.basics.units import MHZ
from verifier.engine.spectra import Spectrum
from verifier.engine.things import Thing
from verifier.engine.values import Absence, Interval, Unknown, Value, Word
from verifier.labfiles.model import TraceData
from verifier.record.vocabulary import Term

_FROM_NUMBERS = {
    "quantity",
    "field_strength",
    "voltage",
    "power",
    "decibels",
    "frequencies",
    "range",
    "fingerprint",
    "header",
    "taken",
}


class TraceThing(Thing):
    def _read(self, name: str, term: Term) -> Value:
        if name == "stated_range":
            stated = self.part.range_mhz
            return Interval(stated[0], stated[1], MHZ) if stated else self.absent(term, f"{self.path}/range_mhz")
        if name not in _FROM_NUMBERS:
            return super()._read(name, term)
        data = self.world.session.traces.get(self.path)
        # A pre-scan may find nothing to measure again, but a scan without points is no scan.
        if data is None or not (data.level.size or self.path.endswith("finals")):
            return self._lacks("the trace has no points", self.path)
        match name:
            case "header":
                return HeaderThing(self.world, "header", f"{self.path}/file", data.header)
            case "fingerprint":
                return data.fingerprint
            case "taken":
                return data.taken
            case "range":
                return self._range(data)
            case "decibels":
                return Spectrum(self.field("frequencies").frequencies, data.decibels(), term.unit, self.path)
            case "frequencies":
                axis = self.world.shared_axis(data.frequency_mhz)
                return Spectrum(axis, axis, MHZ, self.path)
        return self._levels(name, term, data)

    def _lacks(self, text: str, path: str) -> Unknown:
        return Unknown(Absence(text, path, self.label))

    def _range(self, data: TraceData) -> Value:
        if self.part.range_mhz or not data.level.size:
            return self.field("stated_range")
        return Interval(float(data.frequency_mhz[0]), float(data.frequency_mhz[-1]), MHZ)

    def _levels(self, name: str, term: Term, data: TraceData) -> Value:
        if data.unit is None and data.level.size:
            return self._lacks("the record does not give the trace's unit", f"{self.path}/unit")
        quantity = data.quantity or "field_strength"
        if name == "quantity":
            return Word(quantity)
        if name != quantity:
            return self._lacks(f"the trace is in {data.unit}, not in {term.unit.name}", f"{self.path}/unit")
        return Spectrum(self.field("frequencies").frequencies, data.decibels(), term.unit, self.path)


class HeaderThing(Thing):
    def _stated(self, key: str) -> tuple[Any, str]:
        return getattr(self.part, key), self.path

    def _value(self, term: Term, raw: Any, path: str) -> Value:
        if term.sort == "thing":
            return HeaderThing(self.world, term.kind, self.path, raw)
        return super()._value(term, raw, path)
