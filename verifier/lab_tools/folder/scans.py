"""From trace files to scans: what each is by its name and header, and which finals belong to which pre-scan."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from verifier.lab_tools.folder.exports import Export, Exports, Span, TraceFile
from verifier.labfiles.model import TraceData
from verifier.record.vocabulary import terms_of

HEADER_KEYS = ("detector", "bandwidth_khz", "video_bandwidth_khz", "scan_time_ms_per_mhz")
_OF_ANY_SCAN = ("detector", "bandwidth_khz", "polarization")
_SET_UP = ("sample", "engine", "mode", "side", "position", "plane", "polarization")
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

    @property
    def span(self) -> Span | None:
        return self.trace.span_mhz

    @property
    def is_reading(self) -> bool:
        unit = self.trace.unit or (self.reference or {}).get("unit")
        return unit not in ("dBuV/m", "uV/m")

    def take(self, key: str, value: Any, source: str) -> None:
        if value is not None:
            self.fields[key], self.sources[key] = value, source


def found_scans(exports: Exports, engines: list[dict[str, Any]], modes: tuple[str, ...]) -> list[FoundScan]:
    scans: list[FoundScan] = []
    for file in exports.traces:
        named_modes = file.export.name.found.get("mode", set())
        is_run = _list_key(file) == "runs"
        if is_run and not named_modes <= set(modes):
            # As a plain run it could stand in for one that was never made.
            unknown = min(named_modes - set(modes))
            exports.unused[file.export.shown] = f"By its name its mode is {unknown}, which this pack does not judge."
            continue
        scans += _scans_of(file)
    runs = [scan for scan in scans if scan.list_key == "runs"]
    places = sorted({place for run in runs if (place := run.export.name.says("place"))})
    for run in runs:
        _read_run_name(run, engines, places)
    return _with_finals(scans, exports)


def _list_key(file: TraceFile) -> str:
    name = file.export.name
    if "list" in name.found:
        return name.says("list") or "ambient"
    # A run may be 'after repair' too, but only a run has a side.
    return "ambient" if name.says("when") and not name.found.keys() & {"side", "plane", "stage"} else "runs"


def _scans_of(file: TraceFile) -> Iterator[FoundScan]:
    sweeps = [trace for trace in file.traces if not trace.is_final]
    finals = [trace for trace in file.traces if trace.is_final and trace.header.detector in ("quasi_peak", None)]
    if _list_key(file) != "runs":
        finals = []
    for group in (sweeps, finals) if sweeps or finals else (file.traces,):
        named = [trace for trace in group if trace.header.detector == file.export.name.says("detector")]
        traces = named if named and file.export.name.says("detector") else group
        kinds = {(trace.header.detector, trace.header.polarization) for trace in traces}
        is_clear = len(kinds) == len(traces) and not any(trace.must_be_named for trace in traces)
        if len(traces) > 1:
            is_clear = is_clear and all(_detector(trace) for trace in traces)
        for trace in traces if is_clear else traces[:1]:
            scan = FoundScan(file.export, trace, _list_key(file), dict(file.export.reference))
            if scan.reference and (len(group) > 1 or not is_clear):
                scan.reference["trace"] = trace.name if is_clear else None
            if not is_clear:
                scan.doubts.append(f"which trace is meant: {', '.join(each.name for each in traces[:6])}")
            _read_header(scan, [trace] if is_clear else traces)
            yield scan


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
        if stated is None and len(traces) == 1:
            scan.take(key, named, "name")
        elif key == "polarization" and named not in (None, stated) and len(traces) == 1:
            # With the name's word in the record, the audit raises the contradiction too.
            scan.doubts.append(f"its name says {named} and its header {stated}")
            scan.take(key, named if "trace" not in (scan.reference or {}) else None, "name")
    if scan.list_key == "ambient":
        scan.take("when", name.says("when"), "name")


def _read_run_name(run: FoundScan, engines: list[dict[str, Any]], places: list[str]) -> None:
    name = run.export.name
    for key in ("sample", "side", "plane"):
        run.take(key, name.says(key), "name")
    position, place = name.says("position"), name.says("place")
    if position or (place and len(places) > 1):
        run.take("position", int(position) if position else places.index(place or "") + 1, "name")
    modes = name.found.get("mode", set()) - {"engine_running"}
    if modes:
        # 'Charging, key on' is a run while charging.
        run.take("mode", min(modes, key=lambda mode: (mode == "key_on_engine_off", mode)), "name")
    if name.says("loaded") == "yes":
        run.take("loaded", True, "name")
    if len(engines) > 1 and (drive := name.says("drive")):
        fitting = [engine for engine in engines if (engine.get("type") == "electric") == (drive == "electric")]
        run.take("engine", fitting[0].get("id") if len(fitting) == 1 else None, "name")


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
        elif not _says_finals(scan):
            result.append(scan)
        elif scan.span is None:
            exports.unused.setdefault(scan.export.shown, "An empty list of finals, whose pre-scan cannot be told.")
        else:
            set_up = {key: value for key, value in scan.fields.items() if key in _SET_UP}
            doubts = ["which pre-scan these finals follow"]
            result.append(FoundScan(scan.export, scan.trace, "runs", None, set_up, dict(scan.sources), scan, doubts))
    return result


def _says_finals(scan: FoundScan) -> bool:
    if scan.fields.get("detector") not in ("quasi_peak", None):
        return False
    # 'Final' may as well name the last of several whole sweeps.
    is_named = "finals" in scan.export.name.found.get("stage", ()) and len(scan.trace.level) <= _MOST_FINALS
    return scan.trace.is_final or is_named


def _prescan_of(finals: FoundScan, sweeps: list[FoundScan]) -> FoundScan | None:
    fitting = [sweep for sweep in sweeps if sweep is not finals and not sweep.finals and _could_follow(finals, sweep)]
    for is_closer in (
        lambda sweep: sweep.export is finals.export,
        lambda sweep: all(sweep.fields.get(key) == finals.fields.get(key) for key in _SET_UP),
        lambda sweep: sweep.export.name.others == finals.export.name.others,
    ):
        fitting = list(filter(is_closer, fitting)) or fitting
    return fitting[0] if len(fitting) == 1 else None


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
