"""The record as rules see it: things with fields, each of which knows its place in the file."""

import datetime
from typing import TYPE_CHECKING, Any

from verifier.basics.units import MHZ
from verifier.engine.spectra import interpolated
from verifier.engine.values import Absence, Interval, Items, Quantity, Unknown, Value, Word, unknown_among
from verifier.record.facts import fact_value
from verifier.record.fields import Part
from verifier.record.vocabulary import Term, terms_of

if TYPE_CHECKING:
    from verifier.engine.world import World

_SCANS = ("run", "ambient_scan", "noise_floor_scan")
_FROM_HEADER = {"detector", "bandwidth_khz", "video_bandwidth_khz", "scan_time_ms_per_mhz"}
# One way of stating the cable in a run shuts out the other way in run_defaults.
_RIVALS = {"cable": "cable_loss_included", "cable_loss_included": "cable"}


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

    def _holders(self) -> list[tuple[Part, str]]:
        defaults = self.world.session.record.run_defaults
        return [(self.part, self.path), *([(defaults, "/run_defaults")] if self.kind == "run" and defaults else [])]

    def _fact(self, term: Term) -> tuple[Any, str]:
        for part, path in self._holders():
            if (raw := (part.extra or {}).get(term.key)) is not None:
                return fact_value(term, raw), f"{path}/extra/{term.key}"
        return None, f"{self.path}/extra/{term.key}"

    def _stated(self, key: str) -> tuple[Any, str]:
        for part, path in self._holders():
            if (raw := getattr(part, key, None)) is not None:
                return raw, f"{path}/{key}"
            if key in _RIVALS and getattr(part, _RIVALS[key], None):
                break
        implied = self._implied(key) if self.kind in _SCANS else (None, "")
        return implied if implied[0] is not None else (None, f"{self.path}/{key}")

    def _implied(self, key: str) -> tuple[Any, str]:
        record = self.world.session.record
        if key in _FROM_HEADER and (trace := self.world.session.traces.get(f"{self.path}/trace")):
            stated = getattr(trace.header, key)
            words = terms_of(self.kind)["detector"].words if key == "detector" else (stated,)
            return stated if stated in words else None, f"{self.path}/trace/file"
        if key == "date":
            return record.date, "/date"
        if key == "finals_engine_rpm":
            return self._stated("engine_rpm")
        engines = record.test_object.engines or []
        return engines[0].id if key == "engine" and len(engines) == 1 else None, "/test_object/engines/0"


class PackBand(Thing):
    """A sub-band that the rule pack states, not the record."""

    starts: set[float | None]

    def _stated(self, key: str) -> tuple[Any, str]:
        return getattr(self.part, key), ""

    def _band_starts(self) -> set[float | None]:
        return self.starts
