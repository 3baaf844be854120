"""From trace files to scans: what each is by its name and header, and which finals belong to which pre-scan."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from verifier.lab_tools.folder.exports import Export, Exports, Span, TraceFile
from verifier.lab_tools.folder.names import Clue, Name, compare_names
from verifier.labfiles.header import POLARIZATIONS
from verifier.labfiles.model import TraceData
from verifier.record.vocabulary import terms_of

HEADER_KEYS = ("detector", "bandwidth_khz", "video_bandwidth_khz", "scan_time_ms_per_mhz")
_KEY_ON = "key_on_engine_off"
_OF_ANY_SCAN = ("detector", "bandwidth_khz", "polarization")
_SET_UP = ("sample", "engine", "mode", "side", "position", "plane", "polarization", "choices")
# Beside 'before' or 'after', these do not say before or after what.
_SAY_NOTHING = {"test", "tests", "scan", "scans", "trace", "measurement", "messung", "noise", "check", "m", "hz", "mhz"}
# A list of finals is far shorter than the sweep that it follows.
_MOST_FINALS, _LEAST_POINTS_A_FINAL = 200, 5


@dataclass(eq=False)
class FoundScan:
    export: Export
    trace: TraceData
    # The record's list that it belongs in.
    list_key: str
    reference: dict[str, Any] | None
    fields: dict[str, Any] = field(default_factory=dict)
    # Where each field was taken from: 'name', 'header', and so on.
    sources: dict[str, str] = field(default_factory=dict)
    finals: "FoundScan | None" = None
    doubts: list[str] = field(default_factory=list)
    is_unread: bool = False

    @property
    def span(self) -> Span | None:
        return self.trace.span_mhz

    @property
    def is_reading(self) -> bool:
        unit = self.trace.unit or (self.reference or {}).get("unit")
        return unit in (None, "dBuV", "dBm")

    def take(self, key: str, value: Any, source: str) -> None:
        if value is not None:
            self.fields[key], self.sources[key] = value, source


class Subject(NamedTuple):
    """What the names of runs may choose from."""

    engines: list[dict[str, Any]]
    modes: tuple[str, ...]
    has_planes: bool
    # The words of each fact that the pack declares for a run, such as ac and dc for its supply.
    choices: dict[str, tuple[str, ...]]


def found_scans(exports: Exports, subject: Subject) -> list[FoundScan]:
    names = [file.export.name for file in exports.traces]
    compare_names([name for name in names if "list" not in name.found])
    usual_words = _SAY_NOTHING.union(*(name.others for name in names if "side" in name.found or "list" in name.found))
    usual_words |= set.intersection(*(set(name.others) for name in names)) if len(names) > 1 else set()
    scans: list[FoundScan] = []
    for file in exports.traces:
        list_key = _list_key(file.export.name, usual_words, subject)
        may_be_key_on = list_key == "runs" and _has_only_averages(file) and _KEY_ON in subject.modes
        if may_be_key_on:
            _settle_key_on(file.export.name)
        named_modes = _modes(file.export.name, subject)
        if list_key == "runs" and not named_modes <= set(subject.modes):
            # As a plain run it could stand in for one that was never made.
            unknown = min(named_modes - set(subject.modes))
            exports.unused[file.export.shown] = f"By its name its mode is {unknown}, which this pack does not judge."
            continue
        for scan in _scans_of(file, list_key):
            if may_be_key_on and not named_modes:
                scan.doubts.append("only averages, and no mode in the name: was the key on and the engine off?")
            scans.append(scan)
    runs = [scan for scan in scans if scan.list_key == "runs"]
    places = sorted({place for run in runs if (place := run.export.name.says("place"))})
    for run in runs:
        _read_run_name(run, subject, places)
    return _with_finals(scans, exports)


def _list_key(name: Name, usual_words: set[str], subject: Subject) -> str:
    if "list" in name.found:
        return name.says("list") or "ambient"
    # A run may be 'after repair' too.
    of_a_run = {"side", "stage", *(["plane"] if subject.has_planes else [])}
    says_more = name.found.keys() & of_a_run or any(word.isalpha() for word in set(name.others) - usual_words)
    return "ambient" if name.says("when") and not says_more else "runs"


def _has_only_averages(file: TraceFile) -> bool:
    return all((trace.header.detector or file.export.name.says("detector")) == "average" for trace in file.traces)


def _settle_key_on(name: Name) -> None:
    """Beside the average detector, 'NB' means narrowband, and a weak word for the mode is sure."""
    if name.says("mode") == _KEY_ON or ("mode" not in name.found and "nb" in name.others):
        name.clues.append(Clue("mode", _KEY_ON))


def _modes(name: Name, subject: Subject) -> set[str]:
    return set() if _may_be_driving(name, subject) else name.found.get("mode", set())


def _may_be_driving(name: Name, subject: Subject) -> bool:
    """With its 'engine off', a hybrid may stand still or run on its motor."""
    return len(subject.engines) > 1 and name.says("mode") == _KEY_ON and not name.is_sure_of("mode")


def _scans_of(file: TraceFile, list_key: str) -> Iterator[FoundScan]:
    sweeps = [trace for trace in file.traces if not trace.is_final]
    finals = [trace for trace in file.traces if trace.is_final and trace.header.detector in ("quasi_peak", None)]
    if list_key != "runs":
        finals = []
    for group in (sweeps, finals) if sweeps or finals else (file.traces,):
        named = [trace for trace in group if trace.header.detector == file.export.name.says("detector")]
        traces = named if named and file.export.name.says("detector") else group
        kinds = {(trace.header.detector, trace.header.polarization) for trace in traces}
        is_clear = len(kinds) == len(traces) and not any(trace.must_be_named for trace in traces)
        if len(traces) > 1:
            is_clear = is_clear and all(_detector(trace) for trace in traces)
        candidates = [[trace] for trace in traces] if is_clear else [traces]
        for parts in (parts for each in candidates if each for parts in _by_polarization(each)):
            scan = FoundScan(file.export, parts[0], list_key, dict(file.export.reference), is_unread=bool(file.fault))
            if file.fault:
                scan.doubts.append(f"the file cannot be read. {file.fault}")
            if scan.reference and (len(group) > 1 or file.is_part or not is_clear):
                scan.reference["trace"] = parts[0].name if is_clear else None
            if not is_clear:
                scan.doubts.append(f"which trace is meant: {', '.join(each.name for each in traces[:6])}")
            _read_header(scan, parts)
            yield scan


def _by_polarization(traces: list[TraceData]) -> list[list[TraceData]]:
    """A table with rows of both gives two scans. They keep the column's name, since the scan picks its own rows."""
    if all(trace.row_polarizations is None for trace in traces):
        return [traces]
    return [[trace.of_polarization(each)._replace(name=trace.name) for trace in traces] for each in POLARIZATIONS]


def _detector(trace: TraceData) -> str | None:
    return trace.header.detector if trace.header.detector in terms_of("run")["detector"].words else None


def _rounded(value: Any) -> Any:
    if not isinstance(value, float):
        return value
    rounded = float(f"{value:.6g}")
    return int(rounded) if rounded.is_integer() else rounded


def _read_header(scan: FoundScan, traces: list[TraceData]) -> None:
    name = scan.export.name
    for key in (*HEADER_KEYS, "polarization") if scan.list_key == "runs" else _OF_ANY_SCAN:
        value, *others = {_detector(each) if key == "detector" else getattr(each.header, key) for each in traces}
        scan.take(key, None if others else _rounded(value), "header")
    for key in ("detector", "polarization"):
        stated, named = getattr(scan.trace.header, key), name.says(key)
        if key == "polarization" and scan.trace.row_polarizations is not None:
            # Whatever its name says, it holds both, and neither may be lost.
            continue
        if stated is None and len(traces) == 1:
            scan.take(key, named, "name")
        elif key == "polarization" and named not in (None, stated) and len(traces) == 1:
            # With the name's word in the record, the audit raises the contradiction too.
            scan.doubts.append(f"its name says {named} and its header {stated}")
            scan.take(key, named if "trace" not in (scan.reference or {}) else None, "name")
    if scan.list_key == "ambient":
        scan.take("when", name.says("when"), "name")


def _read_run_name(run: FoundScan, subject: Subject, places: list[str]) -> None:
    name, engines = run.export.name, subject.engines
    for key in ("sample", "plane" if subject.has_planes else "side"):
        run.take(key, name.says(key), "name")
    position, place = name.says("position"), name.says("place")
    if position or (place and len(places) > 1):
        run.take("position", int(position) if position else places.index(place or "") + 1, "name")
    modes = _modes(name, subject) - {"engine_running"}
    if modes:
        # 'Charging, key on' is a run while charging.
        run.take("mode", min(modes, key=lambda mode: (mode == _KEY_ON, mode)), "name")
    if run.fields.get("mode") not in (None, *terms_of("run")["mode"].words):
        # Only in a mode of the pack's own: elsewhere 'AC' is the air conditioner.
        run.take("choices", _choices_named(name, subject) or None, "name")
    if name.says("loaded") == "yes":
        run.take("loaded", True, "name")
    drive = name.says("drive")
    if _may_be_driving(name, subject):
        run.doubts.append("whether it ran on its motor, or stood with the key on")
    elif len(engines) > 1 and drive:
        fitting = [engine for engine in engines if (engine.get("type") == "electric") == (drive == "electric")]
        run.take("engine", fitting[0].get("id") if len(fitting) == 1 else None, "name")


def _choices_named(name: Name, subject: Subject) -> dict[str, str]:
    text = f"_{'_'.join(name.others)}_"
    chosen = {}
    for key, words in subject.choices.items():
        named = [word for word in words if f"_{word}_" in text]
        if len(named) == 1:
            chosen[key] = named[0]
    return chosen


def _with_finals(scans: list[FoundScan], exports: Exports) -> list[FoundScan]:
    """Finals whose pre-scan cannot be told keep a run of their own, so that no audit passes without them."""
    sweeps = [scan for scan in scans if scan.list_key == "runs" and not _says_finals(scan)]
    result = []
    for scan in scans:
        is_few = scan.fields.get("detector") == "quasi_peak" and len(scan.trace.level) <= _MOST_FINALS
        if scan.list_key != "runs" or not (_says_finals(scan) or is_few):
            result.append(scan)
            continue
        prescan = _prescan_of(scan, sweeps)
        if prescan:
            prescan.finals = scan
            prescan.doubts += [f"of its finals, {doubt}" for doubt in scan.doubts]
        elif not _says_finals(scan):
            result.append(scan)
        elif scan.span is None and not scan.is_unread:
            exports.unused.setdefault(scan.export.shown, "An empty list of finals, whose pre-scan cannot be told.")
        else:
            set_up = {key: value for key, value in scan.fields.items() if key in _SET_UP}
            doubts = ["which pre-scan these finals follow", *scan.doubts]
            result.append(FoundScan(scan.export, scan.trace, "runs", None, set_up, dict(scan.sources), scan, doubts))
    return result


def _says_finals(scan: FoundScan) -> bool:
    if scan.fields.get("detector") not in ("quasi_peak", None):
        return False
    # 'Final' may as well name the last of several whole sweeps.
    is_named = "finals" in scan.export.name.found.get("stage", ()) and len(scan.trace.level) <= _MOST_FINALS
    return scan.trace.is_final or is_named


def _prescan_of(finals: FoundScan, sweeps: list[FoundScan]) -> FoundScan | None:
    fitting = [sweep for sweep in sweeps if sweep is not finals and _could_follow(finals, sweep)]
    for is_closer in (
        lambda sweep: sweep.export.path == finals.export.path,
        lambda sweep: all(sweep.fields.get(key) == finals.fields.get(key) for key in _SET_UP),
        lambda sweep: sweep.export.name.others == finals.export.name.others,
    ):
        fitting = list(filter(is_closer, fitting)) or fitting
    # That the other pre-scans have their finals does not show that these belong to the last one.
    return fitting[0] if len(fitting) == 1 and not fitting[0].finals else None


def _could_follow(finals: FoundScan, sweep: FoundScan) -> bool:
    if sweep.fields.get("detector") not in ("peak", None) or sweep.span is None:
        return False
    if any(finals.fields[key] != sweep.fields.get(key) for key in _SET_UP if key in finals.fields):
        return False
    if finals.fields.get("mode") != sweep.fields.get("mode"):
        return False
    if not _says_finals(finals) and len(finals.trace.level) * _LEAST_POINTS_A_FINAL > len(sweep.trace.level):
        return False
    antennas = {finals.export.name.says("antenna"), sweep.export.name.says("antenna")} - {None}
    low, high = finals.span or sweep.span
    return len(antennas) < 2 and sweep.span[0] * 0.99 <= low and high <= sweep.span[1] * 1.01
