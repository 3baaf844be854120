"""Gets the numbers of a record's traces and tables, from the record itself or from the lab files that it names."""

import numpy as np

from verifier.basics.errors import refuse
from verifier.basics.message_text import quoted
from verifier.labfiles.header import Header
from verifier.labfiles.model import Role, TableData, TraceData, is_mostly_negative
from verifier.record.additions import Additions
from verifier.record.defaults import stated_field
from verifier.record.fields import Part
from verifier.record.measurements import ScanSettings, Table, Trace
from verifier.record.session_data import Session
from verifier.record.vocabulary import KIND_OF

_TABLE_ROLES: dict[str, Role] = {
    "factor": "factor",
    "factor_horizontal": "factor",
    "factor_vertical": "factor",
    "loss": "loss",
    "gain": "gain",
}


class PointReader:
    """Takes a record's objects in their order, in which a scan comes before its traces, and fills in the session."""

    def __init__(self, session: Session, additions: Additions) -> None:
        self._session, self._additions = session, additions
        self._scans: dict[str, ScanSettings] = {}
        # Several scans may take their rows or columns from one file.
        self._files: dict[tuple[str | None, ...], list[TraceData]] = {}

    def take(self, pointer: str, part: Part) -> int:
        """How many points this object adds."""
        if isinstance(part, ScanSettings):
            self._scans[pointer] = part
        elif isinstance(part, Trace):
            trace = self._trace(part, pointer)
            if trace is not None:
                self._session.traces[pointer] = trace.in_order()
                return len(trace.level)
        elif isinstance(part, Table):
            role = _TABLE_ROLES[pointer.rpartition("/")[2]]
            table = self._table(part, role)
            if table is not None:
                self._session.tables[pointer] = _as_used(table, part, role)
                return len(table.db)
        return 0

    def _trace(self, trace: Trace, pointer: str) -> TraceData | None:
        if trace.file is not None:
            return self._trace_in_file(trace, trace.file, pointer)
        if trace.frequency_mhz is None or trace.level is None:
            return None
        return TraceData("", trace.unit, trace.frequency_mhz, trace.level, Header())

    def _trace_in_file(self, trace: Trace, file: str, pointer: str) -> TraceData:
        from verifier.labfiles.traces import choose_trace, read_traces

        options = (trace.unit, trace.frequency_unit, trace.sheet)
        if (file, *options) not in self._files:
            content = self._session.data.read(file)
            self._files[file, *options] = read_traces(content, file, *options, levels=self._additions.levels)
        scan, _, key = pointer.rpartition("/")
        chosen = choose_trace(
            self._files[file, *options],
            trace.trace,
            file,
            finals=key == "quasi_peak_finals",
            detector=self._stated(scan, "detector"),
            polarization=self._stated(scan, "polarization"),
        )
        if trace.unit and chosen.unit != trace.unit:
            raise refuse(file, f"{quoted(chosen.name)} is in {chosen.unit}, which contradicts the unit {trace.unit}.")
        return chosen

    def _stated(self, pointer: str, key: str) -> str | None:
        scan = self._scans[pointer]
        word: str | None = stated_field(self._session, KIND_OF[type(scan)], pointer, scan, key).value
        return word

    def _table(self, table: Table, role: Role) -> TableData | None:
        if table.file is not None:
            from verifier.labfiles.tables import read_table

            content = self._session.data.read(table.file)
            options = (table.column, table.frequency_unit, role, table.sheet)
            return read_table(content, table.file, *options, factors=self._additions.factors)
        if table.frequency_mhz is None or table.db is None or not table.db.size:
            return None
        return TableData(table.frequency_mhz, table.db)


def _as_used(found: TableData, table: Table, role: Role) -> TableData:
    """In rising order, with loss and gain positive, and with the interpolation that holds."""
    is_transmission = found.is_s21 and role == "loss"
    undoes_a_gain = found.is_added and role == "gain" and (found.db < 0).all()
    sign = -1 if table.negate or is_transmission or undoes_a_gain else 1
    order = np.argsort(found.frequency_mhz, kind="stable")
    frequencies, values = found.frequency_mhz[order], sign * found.db[order]
    clash = (np.diff(frequencies) == 0) & (np.diff(values) != 0)
    if clash.any():
        raise refuse(table.file or "", f"The table gives two values at {frequencies[clash.argmax()]:g} MHz.")
    if role == "loss" and is_mostly_negative(values):
        hint = "Remove 'negate'." if table.negate else "If the table holds S21, add 'negate: true'."
        raise refuse(table.file or "", f"The cable's loss comes out mostly negative, but loss is positive. {hint}")
    if table.unit and role != "factor":
        raise refuse(table.file or "", f"A {role} is in dB. Only an antenna factor has a 'unit'.")
    if table.unit and found.unit and table.unit != found.unit:
        raise refuse(table.file or "", f"The factor is in {found.unit}, which contradicts the unit {table.unit}.")
    interpolation = table.interpolation or found.interpolation or "linear"
    return found._replace(
        frequency_mhz=frequencies, db=values, interpolation=interpolation, unit=table.unit or found.unit
    )
