"""Finds the files under what the user named, and sorts traces from tables by their content."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from verifier.basics.errors import InputError
from verifier.basics.files import read_bytes
from verifier.basics.message_text import quoted
from verifier.lab_tools.folder.exports import Export, Exports, TraceFile, Units
from verifier.lab_tools.folder.names import Name, read_name, read_titles
from verifier.lab_tools.folder.tables import holds_a_table, table_in, why_no_table
from verifier.lab_tools.plain_data import relative_name
from verifier.labfiles.header import Header
from verifier.labfiles.model import TraceData
from verifier.labfiles.opening import titles_with_numbers
from verifier.labfiles.traces import read_traces
from verifier.record.workbook.structure import is_record_workbook

_NO_MEASUREMENT = re.compile(r".*\.(png|jpe?g|gif|bmp|tiff?|wmf|emf|pdf|docx?|pptx?|zip|md|ya?ml|json|html?|db|ini)")
_SET_UP = ("side", "polarization", "drive", "mode", "sample", "position", "list", "when")
_OPTIONS = {"frequency_unit": "(--frequency-unit)", "unit": "(--unit)"}


def read_exports(named: list[Path], record_folder: Path, units: Units, modes: tuple[str, ...]) -> Exports:
    """A file that the user named itself must be readable. One that is only in a folder is reported."""
    found = {path: path == each for each in named for path in _files_under(each)}
    top = os.path.commonpath([os.path.abspath(path.parent) for path in found]) if found else ""
    sorter = _Sorter(units, modes)
    seen = set()
    for path, is_named in found.items():
        shown = Path(os.path.relpath(path, top))
        if os.path.realpath(path) in seen:
            continue
        seen.add(os.path.realpath(path))
        if not is_named and _NO_MEASUREMENT.fullmatch(path.name.lower()):
            sorter.exports.unused[shown.as_posix()] = "No trace or table."
            continue
        export = Export(
            path,
            shown.as_posix(),
            read_name(shown, modes),
            b"",
            {"file": relative_name(path, record_folder)},
            units.factors,
        )
        try:
            export.content = read_bytes(path)
            sorter.add_file(export, is_named)
        except InputError as error:
            if is_named:
                raise
            sorter.add_unreadable(export, error)
    return _without_unreadable_copies(sorter.exports)


def _files_under(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    for folder, folders, files in os.walk(path):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        # '~$' marks the lock of a workbook that is open.
        yield from (Path(folder, name) for name in sorted(files) if not name.startswith((".", "~$")))


def _names_a_scan(name: Name) -> bool:
    if "table" in name.found and not name.is_sure_of("side") and "list" not in name.found:
        # As in 'cable R 12' or 'AF final'.
        return False
    return bool(name.found.keys() & {"side", "when", "list", "stage"})


class _Sorter:
    def __init__(self, units: Units, modes: tuple[str, ...]) -> None:
        self.units, self.modes = units, modes
        self.exports = Exports()

    def add_file(self, export: Export, is_named: bool) -> None:
        if is_record_workbook(export.content):
            self.exports.unused[export.shown] = "A record."
            return
        titles = titles_with_numbers(export.content, str(export.path))
        if len(titles) < 2:
            self._add(export, is_named)
            return
        for title in titles:
            own = read_titles([title], self.modes)
            shown, reference = f"{export.shown}, sheet {quoted(title)}", export.reference | {"sheet": title}
            sheet = replace(export, shown=shown, name=export.name.joined(own), reference=reference)
            if own.says("table") == "limit":
                self.exports.unused[shown] = "By its name a limit line."
                continue
            try:
                self._add(sheet, is_named=False)
            except InputError as error:
                if own.found:
                    self.add_unreadable(sheet, error)
                else:
                    # Such as a sheet of settings beside the scan.
                    self.exports.unused[shown] = error.faults[0].message

    def add_unreadable(self, export: Export, error: InputError) -> None:
        """By its name a scan, it gets its row, so that no audit passes without it."""
        fault = error.faults[0].message
        if not _names_a_scan(export.name) or export.name.says("table") == "limit":
            self.exports.unused[export.shown] = fault
            self.exports.may_lack_a_cable |= "loss" in export.name.found.get("table", ())
            return
        export.reference |= {key: None for key, option in _OPTIONS.items() if option in fault}
        unread = TraceData("", None, np.empty(0), np.empty(0), Header())
        self.exports.traces.append(TraceFile(export, [unread], fault=fault))

    def _add(self, export: Export, is_named: bool) -> None:
        names_a_scan = _names_a_scan(export.name)
        try:
            traces = self._traces(export)
        except InputError as error:
            table = None if names_a_scan else table_in(export, self.units)
            if table:
                self.exports.tables.append(table)
            elif names_a_scan or is_named:
                raise
            elif "correction table, not a trace" in error.faults[0].message:
                self.exports.unused[export.shown] = why_no_table(export)
                self.exports.may_lack_a_cable = True
            else:
                self.exports.may_lack_a_cable |= holds_a_table(export)
                raise
            return
        # A table of bare numbers reads as a trace too, and some makers label an antenna factor dBuV/m.
        may_be_table = not names_a_scan and (not traces[0].unit or export.name.says("table") == "factor")
        table = table_in(export, self.units) if may_be_table else None
        if table:
            self.exports.tables.append(table)
            return
        if not all(trace.unit for trace in traces):
            export.reference["unit"] = self.units.level
        self.exports.traces += self._by_set_up(export, traces)

    def _traces(self, export: Export) -> list[TraceData]:
        """What a file states goes before what the user gave for all."""
        try:
            return read_traces(export.content, str(export.path), sheet=export.sheet, levels=self.units.levels)
        except InputError:
            if not (self.units.level or self.units.frequency):
                raise
        options = (self.units.level, self.units.frequency, export.sheet)
        traces = read_traces(export.content, str(export.path), *options, levels=self.units.levels)
        given = {"unit": self.units.level, "frequency_unit": self.units.frequency}
        export.reference |= {key: unit for key, unit in given.items() if unit}
        return traces

    def _by_set_up(self, export: Export, traces: list[TraceData]) -> list[TraceFile]:
        """A sheet may have a column for each side and polarization."""
        parts: dict[tuple[str | None, ...], TraceFile] = {}
        for trace in traces:
            own = read_titles([trace.name], self.modes)
            set_up = tuple(own.says(kind) for kind in _SET_UP)
            if not any(set_up) or len(traces) == 1:
                return [TraceFile(export, traces)]
            name = export.name.joined(Name([clue for clue in own.clues if clue.kind in _SET_UP]))
            part = replace(export, shown=f"{export.shown}, column {quoted(trace.name)}", name=name)
            parts.setdefault(set_up, TraceFile(part, [], is_part=True)).traces.append(trace)
        return list(parts.values()) if len(parts) > 1 else [TraceFile(export, traces)]


def _without_unreadable_copies(exports: Exports) -> Exports:
    """An instrument may save a scan in its own format too, under the same name."""
    read = {file.export.path.with_suffix("") for file in exports.traces if not file.fault}
    for file in list(exports.traces):
        if file.fault and not file.export.sheet and file.export.path.with_suffix("") in read:
            exports.traces = [each for each in exports.traces if each is not file]
            exports.unused[file.export.shown] = "It cannot be read, and a file of the same name can."
    return exports
