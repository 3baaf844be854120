"""What the `j551-record` calculators read and print."""

import json
from argparse import Namespace
from pathlib import Path

from verifier.api import load_rules
from verifier.basics.errors import VerifierError
from verifier.basics.files import read_bytes
from verifier.cli import console
from verifier.lab_tools.calculators import Calculator, Worked
from verifier.labfiles.model import Role, TableData, TraceData
from verifier.labfiles.numbers import is_number
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import choose_trace, read_traces
from verifier.labfiles.voltages import read_voltages
from verifier.render.terminal import aligned


def _calculator(options: Namespace) -> Calculator:
    return Calculator(load_rules(options.rules, settings=dict(options.set)))


def _trace(path: Path, options: Namespace) -> TraceData:
    traces = read_traces(read_bytes(path), str(path), options.unit, options.frequency_unit)
    return choose_trace(traces, options.trace, str(path)).in_order()._replace(name=str(path))


def _table(path: Path, options: Namespace, role: Role | None = None) -> TableData:
    return read_table(read_bytes(path), str(path), options.column, options.frequency_unit, role)


def _write(worked: Worked, options: Namespace, *inputs: Path) -> None:
    suffix = options.output.suffix.lower() if options.output else ""
    chosen = options.format or {".json": "json", ".csv": "csv", ".txt": "text", "": "text"}.get(suffix)
    if not chosen:
        raise VerifierError(
            f"{options.output}: The extension names no format. Give --format, or use .csv, .json or .txt."
        )
    values = [round(value, 4) + 0.0 for value in worked.values]
    frequencies = [f"{frequency:.12g}" for frequency in worked.frequency_mhz]
    if chosen == "json":
        is_level = worked.unit not in ("dB", "dB/m")
        columns = {"unit": worked.unit, "level": values} if is_level else {"db": values}
        text = json.dumps({"frequency_mhz": worked.frequency_mhz, **columns, "notes": " ".join(worked.notes) or None})
    else:
        rows = [["Frequency (MHz)", f"{worked.title} ({worked.unit})"]]
        rows += [
            [frequency, f"{value:.{4 if chosen == 'csv' else 2}f}"]
            for frequency, value in zip(frequencies or [""], values, strict=True)
        ]
        rows = rows if frequencies else [row[1:] for row in rows]
        text = "\n".join(map(",".join, rows) if chosen == "csv" else aligned(rows, [True, True]))
    notes = [line for note in worked.notes for line in console.terminal(options.output).wrapped(note)]
    # A receiver wants nothing but numbers in a CSV, so its notes go to the user alone.
    console.emit(["\n".join([text, *(["", *notes] if notes and chosen == "text" else []), ""])], options.output, inputs)
    if notes and (chosen == "csv" or options.output):
        console.complain("\n".join(notes))


def run_limit(options: Namespace) -> None:
    _write(
        _calculator(options).limit(options.frequencies, options.detector, options.bandwidth, options.distance), options
    )


def run_cable_loss(options: Namespace) -> None:
    voltages = read_voltages(read_bytes(options.file), str(options.file), options.frequency_unit)
    _write(_calculator(options).cable_loss(*voltages), options, options.file)


def run_antenna_factor(options: Namespace) -> None:
    factor, dipole, antenna = (
        _table(options.dipole_factor, options, "factor"),
        _trace(options.dipole, options),
        _trace(options.antenna, options),
    )
    _write(
        _calculator(options).antenna_factor(factor, dipole, antenna),
        options,
        options.dipole_factor,
        options.dipole,
        options.antenna,
    )


def run_field_loss(options: Namespace) -> None:
    paths = options.without, options.with_suppressors
    _write(_calculator(options).field_loss(*(_trace(path, options) for path in paths)), options, *paths)


def run_box_loss(options: Namespace) -> None:
    _write(
        _calculator(options).box_loss(_table(options.file, options), options.fixed, str(options.file)),
        options,
        options.file,
    )


def run_convert_loss(options: Namespace) -> None:
    path = Path(options.loss)
    try:
        loss = float(options.loss) if is_number(options.loss) else _table(path, options)
    except ValueError:
        raise VerifierError(f"Write the loss {options.loss!r} with a decimal point and no unit.") from None
    _write(_calculator(options).converted_loss(loss, options.measured_at, options.wanted_at), options, path)
