"""Tells whether an export is a correction table, and of what."""

import re
from typing import Any

from verifier.basics.errors import InputError
from verifier.lab_tools.folder.exports import Export, TableFile, Units
from verifier.lab_tools.folder.names import Name
from verifier.labfiles.model import Role, TableData, is_mostly_negative
from verifier.labfiles.tables import read_table

_HEADINGS: dict[Role, str] = {
    "factor": r"\b(afe?|acf)\b|fa[ck]tor|db ?\(?1?/m",
    "loss": r"loss|atten|d(ä|ae)mpf",
    "gain": r"gain|verst(ä|ae)rk",
}
# The word itself, or a model of Rohde & Schwarz or Schwarzbeck.
_ANTENNA = re.compile(r"antenn?[ae]|h[kl]\d{3}e?|(vulb|vuslp|uhalp|vhbb|bba)\d*")
# Only to see whether the file is a table at all. The record leaves the unit open.
_TRIAL_UNITS = ("MHz", "Hz")
# Only to sort files: a short cable's transmission may read a little above zero, and is still no amplifier's.
_LEAST_GAIN_DB = 0.5


def table_in(export: Export, units: Units) -> TableFile | None:
    """None too where nothing tells what the table is of."""
    for frequency_unit in dict.fromkeys([None, units.frequency, *_TRIAL_UNITS]):
        table = _read(export, frequency_unit, role="factor") or _read(export, frequency_unit)
        is_ambiguous = table is None
        table = table or _read(export, frequency_unit, column="2")
        if table is None:
            continue
        role, known_by = _role(table, export.name)
        if role is None:
            return None
        is_unit_known = frequency_unit in (None, units.frequency)
        reference = {key: value for key, value in export.reference.items() if key != "unit"}
        if frequency_unit:
            reference["frequency_unit"] = frequency_unit if is_unit_known else None
        if role == "loss" and not table.is_s21 and is_mostly_negative(table.db):
            reference["negate"] = True if "s21" in table.column.lower() else None
        tables: dict[str, dict[str, Any]] = {role: reference | {"column": None} if is_ambiguous else reference}
        if role == "factor":
            tables = _by_polarization(export, frequency_unit, reference, is_ambiguous) or tables
        span = float(table.frequency_mhz.min()), float(table.frequency_mhz.max())
        return TableFile(export, role, known_by, span if is_unit_known else None, tables)
    return None


def why_no_table(export: Export) -> str:
    """Of a file whose layout is that of a table."""
    try:
        read_table(export.content, str(export.path), sheet=export.sheet, factors=export.factors)
    except InputError as error:
        return error.faults[0].message
    return "A table, but of what? Put 'AF', 'cable' or 'preamp' into its name, or add it to the record."


def holds_a_table(export: Export) -> bool:
    return any(_read(export, unit) for unit in (None, *_TRIAL_UNITS))


def _read(export: Export, unit: str | None, column: str | None = None, role: Role | None = None) -> TableData | None:
    try:
        return read_table(export.content, str(export.path), column, unit, role, export.sheet, factors=export.factors)
    except InputError:
        return None


def _role(table: TableData, name: Name) -> tuple[Role | None, str]:
    heading = table.column.lower()
    if table.unit not in (None, "dB/m"):
        return "factor", "heading"
    if "dbi" in heading:
        return None, ""
    # A 'correction factor' may be that of a cable or an amplifier.
    is_plainly_other = name.says("preamplifier") or "loss" in name.found.get("table", ())
    for role, pattern in _HEADINGS.items():
        if re.search(pattern, heading) and not (role == "factor" and is_plainly_other and "ant" not in heading):
            return role, "heading"
    if table.is_s21 or "s21" in heading:
        return "gain" if table.db.mean() > _LEAST_GAIN_DB else "loss", "values"
    if name.says("preamplifier"):
        return "gain", "name"
    if "loss" in name.found.get("table", ()):
        return "loss", "name"
    names_an_antenna = name.says("antenna") or any(map(_ANTENNA.fullmatch, name.others))
    return ("factor", "name") if name.says("table") == "factor" or names_an_antenna else (None, "")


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
