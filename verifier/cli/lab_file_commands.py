"""What `j551-record trace` and `j551-record table` print."""

import json
from argparse import Namespace

from verifier.basics.files import read_bytes
from verifier.basics.message_text import counted, listing, printable, quoted
from verifier.cli.console import say, tell
from verifier.cli.pack_units import given_level, units_of_pack
from verifier.labfiles.header import HeaderRange
from verifier.labfiles.model import Floats, TraceData, on_sheet
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import read_traces
from verifier.render.terminal import aligned

_MOST_RANGES_SHOWN = 10
_RANGE_SETTINGS = {
    "detector": ("Detector", ""),
    "bandwidth_khz": ("Bandwidth", "kHz"),
    "video_bandwidth_khz": ("Video bandwidth", "kHz"),
    "sweep_time_s": ("Sweep time", "s"),
    "step_khz": ("Step", "kHz"),
    "dwell_ms": ("Dwell", "ms"),
    "polarization": ("Polarization", ""),
    "antenna_height_m": ("Antenna height", "m"),
    "antenna_distance_m": ("Distance", "m"),
    "attenuation_db": ("Attenuation", "dB"),
    "transducer_on": ("Transducer on", ""),
}
_TRACE_SETTINGS = {
    "trace_mode": ("Trace mode", ""),
    "level_offset_db": ("Level offset", "dB"),
    "external_gain_db": ("External gain", "dB"),
    "trace_arithmetic": ("Arithmetic", ""),
    "normalized": ("Normalized", ""),
    "overload": ("Overload", ""),
    "input_impedance_ohm": ("Input", "ohm"),
    "filter_width_db": ("Filter width at", "dB"),
    "log_power_averaging": ("Log averaging", ""),
    "unread": ("Not understood", ""),
}
_IN_JSON = ("detector", "bandwidth_khz", "video_bandwidth_khz", "sweep_time_s")
_ALWAYS_SHOWN = ("detector", "bandwidth_khz")


def run_trace(options: Namespace) -> None:
    content = read_bytes(options.file)
    levels = units_of_pack(options.rules).levels
    unit = given_level(options.unit, levels)
    traces = read_traces(content, str(options.file), unit, options.frequency_unit, options.sheet, levels=levels)
    if options.format == "json":
        say(json.dumps({"traces": list(map(_as_json, traces))}))
        return
    first = traces[0]
    tell(f"{options.file}: {first.layout}{on_sheet(first.sheet)}, {counted(len(traces), 'trace')}")
    if first.left_out:
        tell(f"Not levels: {listing(map(quoted, first.left_out), most=12)}.")
    for trace in traces:
        facts = [("Number", str(trace.number))] if len(traces) > 1 else []
        _show(trace.name, facts + _trace_facts(trace))
        _show_ranges(trace.header.ranges)


def _as_json(trace: TraceData) -> dict[str, object]:
    return {
        "name": trace.name,
        "unit": trace.unit,
        "frequency_mhz": trace.frequency_mhz.tolist(),
        "level": trace.level.tolist(),
        **{key: getattr(trace.header, key) for key in _IN_JSON},
    }


def _show(title: str, facts: list[tuple[str, str]]) -> None:
    say("", printable(title), *(printable(f"  {line}") for line in aligned(facts)))


def _reach(frequency_mhz: Floats) -> str:
    span = f", {frequency_mhz.min():.10g} to {frequency_mhz.max():.10g} MHz" if len(frequency_mhz) else ""
    return counted(len(frequency_mhz), "point") + span


def _stated(value: str | float | None, unit: str) -> str:
    if value is None:
        return "not stated"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else f"{value:g} {unit}"


def _differing(ranges: tuple[HeaderRange, ...]) -> list[str]:
    return [key for key in _RANGE_SETTINGS if len({getattr(part, key) for part in ranges}) > 1]


def _trace_facts(trace: TraceData) -> list[tuple[str, str]]:
    facts = [
        ("Points", _reach(trace.frequency_mhz)),
        ("Level unit", trace.unit or "not stated: give it as unit (--unit)"),
    ]
    if trace.level.size:
        facts.append(
            ("Highest level", f"{trace.level.max():g} at {trace.frequency_mhz[trace.level.argmax()]:.10g} MHz")
        )
    differing = _differing(trace.header.ranges)
    for key, (title, unit) in (_RANGE_SETTINGS | _TRACE_SETTINGS).items():
        value = getattr(trace.header, key)
        if key in differing:
            facts.append((title, "differs between ranges"))
        elif value is not None or key in _ALWAYS_SHOWN:
            facts.append((title, _stated(value, unit)))
    return facts


def _show_ranges(ranges: tuple[HeaderRange, ...]) -> None:
    differing = {key: _RANGE_SETTINGS[key] for key in _differing(ranges)}
    if not differing:
        return
    rows = [("MHz", *(title for title, _ in differing.values()))]
    for part in ranges[:_MOST_RANGES_SHOWN]:
        values = (_stated(getattr(part, key), unit) for key, (_, unit) in differing.items())
        rows.append((f"{part.from_mhz:g} to {part.to_mhz:g}", *values))
    say("", *(f"  {line}" for line in aligned(rows)))
    if len(ranges) > _MOST_RANGES_SHOWN:
        say(f"  and {len(ranges) - _MOST_RANGES_SHOWN:,} more")


def run_table(options: Namespace) -> None:
    content = read_bytes(options.file)
    factors = units_of_pack(options.rules).factors
    table = read_table(
        content, str(options.file), options.column, options.frequency_unit, sheet=options.sheet, factors=factors
    )
    if options.format == "json":
        say(json.dumps({"frequency_mhz": table.frequency_mhz.tolist(), "db": table.db.tolist()}))
        return
    tell(f"{options.file}: {table.layout}{on_sheet(table.sheet)}")
    facts = [
        ("Taken", f"{table.column}, as dB"),
        ("Frequency unit", table.frequency_unit),
        ("Points", _reach(table.frequency_mhz)),
        ("Values", f"{table.db.min():g} to {table.db.max():g} dB"),
        ("Interpolation", table.interpolation or "not stated"),
    ]
    say(*(f"  {line}" for line in aligned(facts)))
    if table.objection:
        tell(f"An audit refuses this table. {table.objection}")
    elif table.is_s21:
        tell("This is S21. As a cable's loss, its sign is turned without being asked.")
    elif table.is_added and (table.db < 0).all():
        tell("As an amplifier's gain, the sign of this correction is turned without being asked.")
    elif (table.db < 0).mean() > 0.5:
        tell("Most values are negative. If this is a cable's S21, add 'negate: true' in the record.")
