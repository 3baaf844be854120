"""What the `j551-record` commands for records and lab files do and print."""

import json
from argparse import Namespace
from pathlib import Path

from verifier.api import load_rules, verify
from verifier.audit.model import Audit
from verifier.basics.errors import VerifierError
from verifier.basics.files import read_bytes, write_whole
from verifier.basics.message_text import counted, printable
from verifier.cli import console
from verifier.cli.console import say, tell
from verifier.lab_tools.new_record import new_record
from verifier.labfiles.model import Floats, TraceData
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import read_traces
from verifier.record.schema import DIALECT, record_schema
from verifier.render.terminal import aligned
from verifier.signoff.findings import open_clauses
from verifier.signoff.form import blank_form

_HEADER_KEYS = ("detector", "bandwidth_khz", "video_bandwidth_khz", "sweep_time_s")


def _write_new(text: str, output: Path | None) -> None:
    if output:
        write_whole(output, text.encode(errors="replace"), overwrite=False)
        say(printable(f"Wrote {output}"))
    else:
        console.emit([text], as_utf8=True)


def run_new(options: Namespace) -> None:
    if options.output and options.output.suffix.lower() == ".json":
        raise VerifierError(f"{options.output}: A new record is YAML, for the sake of its comments. Name it .yaml.")
    paths = [Path(path) for named in options.traces for path in console.expanded(str(named))]
    files = {path: read_traces(read_bytes(path), str(path), options.unit, options.frequency_unit) for path in paths}
    folder = options.output.parent if options.output else Path()
    pack = load_rules(options.rules, settings=dict(options.set))
    _write_new(
        new_record(pack, options.kind, options.length, files, folder, options.unit, options.frequency_unit),
        options.output,
    )
    for path in paths:
        if not path.resolve().is_relative_to(folder.resolve()):
            console.complain(f"{path} lies outside the record's folder. Move it there, or audit with --data-root.")


def run_schema(options: Namespace) -> None:
    schema = DIALECT | Audit.model_json_schema(mode="serialization") if options.audit else record_schema()
    console.emit([json.dumps(schema, indent=2) + "\n"], options.output)


def run_review(options: Namespace) -> None:
    audit = verify(options.record, options.rules, settings=dict(options.set), data_root=options.data_root)
    if not open_clauses(audit):
        raise VerifierError(
            f"{options.record}: No clause waits for a person's decision. The verdict is {audit.verdict}."
        )
    _write_new(blank_form(audit, singly=options.singly), options.output)


def _reach(frequency_mhz: Floats) -> str:
    span = f", {frequency_mhz.min():.10g} to {frequency_mhz.max():.10g} MHz" if len(frequency_mhz) else ""
    return counted(len(frequency_mhz), "point") + span


def run_trace(options: Namespace) -> None:
    traces = read_traces(read_bytes(options.file), str(options.file), options.unit, options.frequency_unit)
    if options.format == "json":
        listed = [
            {
                "name": trace.name,
                "unit": trace.unit,
                "frequency_mhz": trace.frequency_mhz.tolist(),
                "level": trace.level.tolist(),
            }
            | {key: getattr(trace.header, key) for key in _HEADER_KEYS}
            for trace in traces
        ]
        say(json.dumps({"traces": listed}))
        return
    tell(f"{options.file}: {traces[0].layout}, {counted(len(traces), 'trace')}")
    for trace in traces:
        say("", printable(trace.name), *(f"  {line}" for line in aligned(_trace_facts(trace))))


def _trace_facts(trace: TraceData) -> list[tuple[str, str]]:
    def stated(value: float | None, unit: str) -> str | None:
        return None if value is None else f"{value:g} {unit}"

    header = trace.header
    highest = (
        f"{trace.level.max():g} at {trace.frequency_mhz[trace.level.argmax()]:.10g} MHz" if trace.level.size else "none"
    )
    facts = {
        "Points": _reach(trace.frequency_mhz),
        "Level unit": trace.unit or "not stated: give it as unit (--unit)",
        "Highest level": highest,
        "Detector": header.detector,
        "Bandwidth": "differs between ranges" if header.mixed_bandwidths else stated(header.bandwidth_khz, "kHz"),
        "Video bandwidth": stated(header.video_bandwidth_khz, "kHz"),
        "Sweep time": stated(header.sweep_time_s, "s"),
        "Trace mode": header.trace_mode,
        "Transducer": {True: "on: readings may be corrected already", False: "off", None: None}[header.transducer_on],
    }
    return [(name, value or "not stated") for name, value in facts.items()]


def run_table(options: Namespace) -> None:
    table = read_table(read_bytes(options.file), str(options.file), options.column, options.frequency_unit)
    if options.format == "json":
        say(json.dumps({"frequency_mhz": table.frequency_mhz.tolist(), "db": table.db.tolist()}))
        return
    tell(f"{options.file}: {table.layout}")
    facts = [
        ("Taken", f"{table.column}, as dB"),
        ("Frequency unit", table.frequency_unit),
        ("Points", _reach(table.frequency_mhz)),
        ("Values", f"{table.db.min():g} to {table.db.max():g} dB"),
    ]
    say(*(f"  {line}" for line in aligned(facts)))
    if table.is_s21:
        tell("This is S21. As a cable's loss, its sign is turned without being asked.")
    elif (table.db < 0).mean() > 0.5:
        tell("Most values are negative. If this is a cable's S21, add 'negate: true' in the record.")
