"""Finds the files under what the user named, and sorts traces from tables by their content."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from verifier.basics.errors import InputError
from verifier.basics.files import read_bytes
from verifier.lab_tools.folder.names import Name, read_name
from verifier.lab_tools.plain_data import relative_name
from verifier.labfiles.model import Role, TableData, TraceData
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import read_traces
from verifier.record.workbook.structure import is_record_workbook

Span = tuple[float, float]

_NO_MEASUREMENT = re.compile(r".*\.(png|jpe?g|gif|bmp|tiff?|wmf|emf|pdf|docx?|pptx?|zip|md|ya?ml|json|html?|db|ini)")
_HEADINGS: dict[Role, str] = {
    "factor": r"\b(afe?|acf)\b|fa[ck]tor|db ?\(?1?/m",
    "loss": r"loss|atten|d(ä|ae)mpf",
    "gain": r"gain|verst(ä|ae)rk",
}


class Units(NamedTuple):
    """What the user gave for files that state none."""

    level: str | None = None
    frequency: str | None = None


@dataclass
class Export:
    path: Path
    # From the folder that all the files share.
    shown: str
    name: Name
    content: bytes
    # How the record names it: its `file`, and what must stand beside that.
    reference: dict[str, Any]


@dataclass
class TraceFile:
    export: Export
    traces: list[TraceData]


@dataclass
class TableFile:
    export: Export
    role: Role
    # 'heading', 'name' or 'values'.
    known_by: str
    span: Span
    # The record's tables that it gives, such as 'factor_vertical'.
    tables: dict[str, dict[str, Any]]


@dataclass
class Exports:
    traces: list[TraceFile] = field(default_factory=list)
    tables: list[TableFile] = field(default_factory=list)
    # Each file that is not used, with the reason.
    unused: dict[str, str] = field(default_factory=dict)


def read_exports(named: list[Path], record_folder: Path, units: Units, modes: tuple[str, ...]) -> Exports:
    """A file that the user named itself must be readable. One that is only in a folder is reported."""
    found = {path: path == each for each in named for path in _files_under(each)}
    top = os.path.commonpath([os.path.abspath(path.parent) for path in found]) if found else ""
    exports = Exports()
    seen = set()
    for path, is_named in found.items():
        shown = Path(os.path.relpath(path, top))
        if os.path.realpath(path) in seen:
            continue
        seen.add(os.path.realpath(path))
        try:
            if not is_named and _NO_MEASUREMENT.fullmatch(path.name.lower()):
                exports.unused[shown.as_posix()] = "No trace or table."
                continue
            reference = {"file": relative_name(path, record_folder)}
            _sort(Export(path, shown.as_posix(), read_name(shown, modes), read_bytes(path), reference), units, exports)
        except InputError as error:
            if is_named:
                raise
            exports.unused[shown.as_posix()] = error.faults[0].message
    return exports


def _files_under(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    for folder, folders, files in os.walk(path):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        # '~$' marks the lock of a workbook that is open.
        yield from (Path(folder, name) for name in sorted(files) if not name.startswith((".", "~$")))


def _sort(export: Export, units: Units, exports: Exports) -> None:
    if is_record_workbook(export.content):
        exports.unused[export.shown] = "A record."
        return
    names_a_scan = bool(export.name.found.keys() & {"side", "when", "list", "stage"})
    try:
        traces, frequency_unit = _traces(export, units)
    except InputError:
        table = None if names_a_scan else _table(export, units)
        if table is None:
            raise
        exports.tables.append(table)
        return
    # A table of bare numbers reads as a trace too, and some makers label an antenna factor dBuV/m.
    may_be_table = not names_a_scan and (not traces[0].unit or export.name.says("table") == "factor")
    if table := _table(export, units) if may_be_table else None:
        exports.tables.append(table)
        return
    export.reference |= {"frequency_unit": frequency_unit} if frequency_unit else {}
    if not all(trace.unit for trace in traces):
        export.reference["unit"] = units.level
    exports.traces.append(TraceFile(export, traces))


def _traces(export: Export, units: Units) -> tuple[list[TraceData], str | None]:
    """With the frequency unit that had to be given. What a file states goes before what the user gave for all."""
    try:
        return read_traces(export.content, str(export.path)), None
    except InputError:
        if not any(units):
            raise
    traces = read_traces(export.content, str(export.path), units.level, units.frequency)
    export.reference |= {"unit": units.level} if units.level else {}
    return traces, units.frequency


def _table(export: Export, units: Units) -> TableFile | None:
    for frequency_unit in dict.fromkeys([None, units.frequency]):
        reference = export.reference | ({"frequency_unit": frequency_unit} if frequency_unit else {})
        reference.pop("unit", None)
        table = _read(export, frequency_unit, role="factor") or _read(export, frequency_unit)
        is_ambiguous = table is None
        table = table or _read(export, frequency_unit, column="2")
        if table is None:
            continue
        role, known_by = _role(table, export.name)
        if role is None:
            return None
        if role == "loss" and not table.is_s21 and (table.db < 0).mean() > 0.5:
            reference["negate"] = True if "s21" in table.column.lower() else None
        tables: dict[str, dict[str, Any]] = {role: reference | {"column": None} if is_ambiguous else reference}
        if role == "factor":
            tables = _by_polarization(export, frequency_unit, reference, is_ambiguous) or tables
        span = float(table.frequency_mhz.min()), float(table.frequency_mhz.max())
        return TableFile(export, role, known_by, span, tables)
    return None


def _read(export: Export, unit: str | None, column: str | None = None, role: Role | None = None) -> TableData | None:
    try:
        return read_table(export.content, str(export.path), column, unit, role)
    except InputError:
        return None


def _role(table: TableData, name: Name) -> tuple[Role | None, str]:
    heading = table.column.lower()
    if "dbi" in heading:
        return None, ""
    # A 'correction factor' may be that of a cable or an amplifier.
    is_plainly_other = name.says("preamplifier") or "loss" in name.found.get("table", ())
    for role, pattern in _HEADINGS.items():
        if re.search(pattern, heading) and not (role == "factor" and is_plainly_other and "ant" not in heading):
            return role, "heading"
    if table.is_s21 or "s21" in heading:
        return "gain" if table.db.mean() > 0.5 else "loss", "values"
    if name.says("preamplifier"):
        return "gain", "name"
    if "loss" in name.found.get("table", ()):
        return "loss", "name"
    return ("factor", "name") if name.says("table") or name.says("antenna") or "antenna" in name.others else (None, "")


def _by_polarization(
    export: Export, frequency_unit: str | None, reference: dict[str, Any], is_ambiguous: bool
) -> dict[str, dict[str, Any]]:
    if not is_ambiguous:
        polarization = export.name.says("polarization")
        return {f"factor_{polarization}": reference} if polarization else {}
    for horizontal, vertical in (("horizontal", "vertical"), ("hor", "ver")):
        if _read(export, frequency_unit, horizontal) and _read(export, frequency_unit, vertical):
            return {
                "factor_horizontal": reference | {"column": horizontal},
                "factor_vertical": reference | {"column": vertical},
            }
    return {}
