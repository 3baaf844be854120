"""A trace and its file's header as things. Their fields come from the numbers, not from keys of the record."""

from typing import Any

from verifier.basics.units import MHZ
from verifier.engine.record_things import RecordThing
from verifier.engine.values import Interval, Placed, Spectrum, Value, Word
from verifier.labfiles.model import TraceData
from verifier.record.defaults import Stated
from verifier.record.vocabulary import Term

_FROM_NUMBERS = {"quantity", "range", "fingerprint", "header", "taken"}


class TraceThing(RecordThing):
    def _read(self, name: str, term: Term) -> Placed:
        if name == "stated_range":
            stated = self.part.range_mhz
            span = Interval(stated[0], stated[1], MHZ) if stated else self.absent(term, f"{self.path}/range_mhz")
            return Placed(span, self.path)
        if name in _FROM_NUMBERS or term.sort == "points":
            return Placed(self._from_numbers(name, term), self.path)
        return super()._read(name, term)

    def _from_numbers(self, name: str, term: Term) -> Value:
        data = self.surroundings.session.traces.get(self.path)
        # A pre-scan may find nothing to measure again, but a scan without points is no scan.
        if data is None or not (data.level.size or self.path.endswith("finals")):
            return self.lacks("the trace has no points", self.path)
        match name:
            case "header":
                return HeaderThing(self.surroundings, "header", f"{self.path}/file", data.header)
            case "fingerprint":
                return data.fingerprint
            case "taken":
                return data.taken
            case "range":
                return self._range(data)
            case "decibels":
                return self._points(data, term)
            case "frequencies":
                axis = self.surroundings.shared_axis(data.frequency_mhz)
                return Spectrum(axis, axis, MHZ, self.path)
        return self._levels(name, term, data)

    def _range(self, data: TraceData) -> Value:
        if self.part.range_mhz or not data.level.size:
            return self.field("stated_range").value
        return Interval(float(data.frequency_mhz[0]), float(data.frequency_mhz[-1]), MHZ)

    def _levels(self, name: str, term: Term, data: TraceData) -> Value:
        if data.unit is None and data.level.size:
            return self.lacks("the record does not give the trace's unit", f"{self.path}/unit")
        additions = self.surroundings.additions
        # A list of no points is of whatever the pack measures.
        quantity = additions.quantity_of(data.unit) if data.unit else next(iter(additions.quantities), "field_strength")
        if quantity is None:
            return self.lacks(f"the trace is in {data.unit}, which these rules do not judge", f"{self.path}/unit")
        if name == "quantity":
            return Word(quantity)
        if name != quantity and data.unit is not None:
            return self.lacks(f"the trace is in {data.unit}, not in {term.unit.name}", f"{self.path}/unit")
        return self._points(data, term)

    def _points(self, data: TraceData, term: Term) -> Spectrum:
        frequencies = self.field("frequencies").value
        assert isinstance(frequencies, Spectrum)
        return Spectrum(frequencies.frequencies, data.decibels(), term.unit, self.path)


class HeaderThing(RecordThing):
    """All of a header stands at one place: the name of its file."""

    def _stated(self, key: str) -> Stated:
        return Stated(getattr(self.part, key), self.path)

    def _value(self, term: Term, raw: Any, path: str) -> Value:
        if term.sort == "thing":
            return HeaderThing(self.surroundings, term.kind, self.path, raw)
        return super()._value(term, raw, path)
