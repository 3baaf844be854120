"""The files in which instruments keep a correction: Keysight's amplitude correction and R&S's transducer factor."""

from collections.abc import Sequence

from verifier.basics.message_text import listing, quoted
from verifier.basics.units import Unit
from verifier.labfiles.block import Block, read_points
from verifier.labfiles.factor_units import factor_giving
from verifier.labfiles.model import Role, TableData
from verifier.labfiles.settings import Settings
from verifier.labfiles.sheet import Sheet
from verifier.labfiles.words import key_of

_KEYSIGHT, _ROHDE_SCHWARZ = "Keysight amplitude correction", "R&S transducer factor"


def _type(sheet: Sheet) -> str:
    row = sheet.first("type")
    return "" if row is None else key_of("".join(sheet.cells(row)[1:2]))


def _is_keysight(sheet: Sheet) -> bool:
    return key_of(sheet.line(0)) == "amplitudecorrection" and sheet.first("data") is not None


def recognizes(sheet: Sheet) -> bool:
    return _is_keysight(sheet) or _type(sheet) == "rstransducerfactor"


def is_limit_line(sheet: Sheet) -> bool:
    is_keysight = key_of(sheet.line(0)) == "limit" and sheet.first("data") is not None
    return is_keysight or _type(sheet).startswith("rslimitline")


def stated_interpolation(settings: Settings) -> str | None:
    stated = settings.text("frequencyinterpolation", "xaxisscaling", "interpolation").lower()
    if stated.startswith("log"):
        return "log"
    return "linear" if stated.startswith("lin") else None


def read(sheet: Sheet, frequency_unit: str | None, role: Role | None, factors: Sequence[Unit]) -> TableData:
    is_keysight = _is_keysight(sheet)
    # Keysight's description and option list may start with a digit.
    start = next(sheet.find("data")) + 1 if is_keysight else sheet.first_number(0)
    settings, block = Settings.of(sheet, range(start)), Block(sheet, range(start, len(sheet)))
    block.require_count(settings.number("noofpoints"))
    block.require_width(2)
    # Keysight takes Hz where its file names no unit, and R&S always does.
    stated_unit = (settings.text("frequencyunit") or frequency_unit or "Hz") if is_keysight else "Hz"
    points = read_points(block, 0, 1, stated_unit, frequency_unit)
    turns_into = settings.text("antennaunit", "transducerunit", "yaxisunit")
    unit = factor_giving(turns_into, factors)
    if key_of(turns_into) not in ("", "none", "db", "leveldb"):
        if unit is None:
            known = listing([*(each.turns_into.name for each in factors if each.turns_into), "dBuV/m"], "or")
            raise sheet.fault(f"The correction gives levels in {quoted(turns_into)}, not in {known}.")
        if role not in (None, "factor"):
            raise sheet.fault(f"The file says that it holds an antenna factor, not a {role}.")
    return TableData(
        points.frequency_mhz,
        points.values,
        "column 2",
        points.frequency_unit,
        _KEYSIGHT if is_keysight else _ROHDE_SCHWARZ,
        is_added=True,
        unit=unit,
        interpolation=stated_interpolation(settings),
    )
