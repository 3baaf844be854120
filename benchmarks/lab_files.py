"""The synthetic session with its scans in lab files, and the quickest that a library reads the same files."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from benchmarks.sessions import USUAL_POINTS, session

_RECEIVER_HEADER = """\
Type;Synthetic data;
Version;1.00;
Mode;Receiver;
Start;30000000.000000;Hz
Stop;1000000000.000000;Hz
Detector;QUASIPEAK;
Transducer;;
Scan 1:
Start;30000000.000000;Hz
Stop;1000000000.000000;Hz
Step;50000.000000;Hz
RBW;120000.000000;Hz
Meas Time;1.000000;s
RF Att;10.000000;dB
TRACE 1:
Trace Mode;CLR/WRITE;
x-Unit;Hz;
y-Unit;dBµV/m;
"""
_HEADINGS = ["Frequency (MHz)", "Level (dBµV/m)"]


class Kind(NamedTuple):
    title: str
    suffix: str
    write: Callable[[Path, list[float], list[float]], None]
    peer: str
    read_alone: Callable[[Path], int]
    target: float


def _write_as_windows_does(path: Path, text: str) -> None:
    path.write_text(text, encoding="cp1252", newline="\r\n")


def _write_receiver_ascii(path: Path, megahertz: list[float], levels: list[float]) -> None:
    rows = "".join(f"{mhz * 1e6:.6f};{level:.6f};\n" for mhz, level in zip(megahertz, levels, strict=True))
    _write_as_windows_does(path, f"{_RECEIVER_HEADER}Values;{len(levels)};\n{rows}")


def _write_comma_csv(path: Path, megahertz: list[float], levels: list[float]) -> None:
    rows = "".join(f"{mhz:.3f};{level:.2f}\n" for mhz, level in zip(megahertz, levels, strict=True))
    _write_as_windows_does(path, ";".join(_HEADINGS) + "\n" + rows.replace(".", ","))


def _write_xlsx(path: Path, megahertz: list[float], levels: list[float]) -> None:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(_HEADINGS)
    for row in zip(megahertz, levels, strict=True):
        sheet.append(row)
    book.save(path)


def _pandas_on_receiver_ascii(path: Path) -> int:
    """The peer is told where the numbers start, and checks nothing."""
    import pandas

    skipped = _RECEIVER_HEADER.count("\n") + 1
    return len(pandas.read_csv(path, sep=";", skiprows=skipped, header=None, usecols=[0, 1], encoding="cp1252"))


def _pandas_on_comma_csv(path: Path) -> int:
    import pandas

    return len(pandas.read_csv(path, sep=";", decimal=",", encoding="cp1252"))


def _calamine_on_xlsx(path: Path) -> int:
    from python_calamine import CalamineWorkbook

    return len(CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()) - 1


KINDS = [
    Kind("R&S ASCII", "dat", _write_receiver_ascii, "pandas", _pandas_on_receiver_ascii, 5),
    Kind("CSV with decimal commas", "csv", _write_comma_csv, "pandas", _pandas_on_comma_csv, 5),
    Kind("XLSX", "xlsx", _write_xlsx, "python-calamine", _calamine_on_xlsx, 2),
]


class FileSession(NamedTuple):
    record: Path
    files: list[Path]


def write_file_session(folder: Path, kind: Kind, points: int = USUAL_POINTS) -> FileSession:
    record, files = session(points=points), []
    for number, scan in enumerate(record["runs"] + record["ambient"], 1):
        file = folder / f"scan-{points}-{number}.{kind.suffix}"
        kind.write(file, scan["trace"]["frequency_mhz"], scan["trace"]["level"])
        scan["trace"] = {"file": file.name}
        files.append(file)
    path = folder / f"{kind.suffix}-{points}.json"
    path.write_text(json.dumps(record), encoding="ascii")
    return FileSession(path, files)
