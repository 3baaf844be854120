"""Numbers as instruments and people write them: either decimal mark, grouped digits, a unit behind."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verifier.basics.message_text import quoted
from verifier.labfiles.model import Floats

_BLANKS = " \xa0\u202f\u2009'’"
_CELL = re.compile(
    rf"([-+−–]?(?:\d{{1,3}}(?:[{_BLANKS}]\d{{3}})+(?:[.,]\d*)?|[.,]?\d[\d.,]{{0,60}})(?:[eE][-+]?\d{{1,3}})?)"
    r"\s*([kmgKMG]?[hH][zZ]|[dD][bB].{0,14}|[uµμmn]?[sS](?:ec)?|[uµμ]V/m)?",
    re.ASCII,
)
_SIMPLE = re.compile(r"-?\d{1,30}([.,]\d{1,30})?", re.ASCII)
_PLAIN = str.maketrans({"−": "-", "–": "-", **dict.fromkeys(_BLANKS)})
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


class Parsed(NamedTuple):
    numbers: Floats
    # The unit behind each number, or no list if none has one.
    units: list[str]
    # The decimal mark that the numbers showed, if they did.
    mark: str


class Typed(NamedTuple):
    digits: str
    unit: str


class BadNumber(ValueError):
    def __init__(self, index: int, message: str) -> None:
        super().__init__(message)
        self.index = index


def number_and_unit(cell: str) -> Typed | None:
    found = _CELL.fullmatch(cell.replace("\xa0", " ").replace("\u202f", " "))
    return Typed(found[1].translate(_PLAIN), found[2] or "") if found else None


def is_number(cell: str) -> bool:
    if _SIMPLE.fullmatch(cell):
        return True
    found = number_and_unit(cell)
    return found is not None and any(_read(found.digits, mark) is not None for mark in ".,")


def _read(text: str, decimal_mark: str) -> float | None:
    whole, _, fraction = text.partition(decimal_mark)
    grouping = _OTHER[decimal_mark]
    if grouping in whole and not _GROUPED[grouping].fullmatch(whole):
        return None
    try:
        return float(whole.replace(grouping, "") + (f".{fraction}" if decimal_mark in text else ""))
    except ValueError:
        return None


def _all(texts: Sequence[str], decimal_mark: str) -> Floats | int:
    """The numbers, or the index of the first text that is none under this mark."""
    numbers = np.empty(len(texts))
    for index, text in enumerate(texts):
        if (number := _read(text, decimal_mark)) is None:
            return index
        numbers[index] = number
    return numbers


def parse_column(cells: Sequence[str], file_mark: str = "", *, small: bool = False) -> Parsed:
    """`file_mark` is the mark that the file's other numbers have. `small` numbers never need grouping."""
    texts, units = _bare(cells)
    joined = "\n".join(texts)
    marks = [mark for mark in ".," if mark in joined]
    if len(marks) < 2 and (small or not marks or marks == [file_mark] or not _may_be_grouped(texts, marks[0])):
        try:
            with_points = joined.replace(",", ".").split("\n") if "," in marks else texts
            plain = np.fromiter(map(float, with_points), float, len(texts))
            return Parsed(_finite(plain, cells), units, "".join(marks))
        except BadNumber:
            raise
        except ValueError:
            pass
    readings = {mark: _all(texts, mark) for mark in ".,"}
    sound = {mark: numbers for mark, numbers in readings.items() if not isinstance(numbers, int)}
    if not sound:
        index = max(failed for failed in readings.values() if isinstance(failed, int))
        cause = (
            "does not have the decimal mark of the numbers before it" if is_number(cells[index]) else "is not a number"
        )
        raise BadNumber(index, f"{quoted(cells[index])} {cause}.")
    mark = next(iter(sound)) if len(sound) == 1 else _decide(texts, sound, marks, file_mark, small)
    return Parsed(_finite(sound[mark], cells), units, mark)


def _bare(cells: Sequence[str]) -> tuple[Sequence[str], list[str]]:
    if all(cells) and not "".join(cells).encode(errors="replace").translate(None, b"0123456789+-.,eE"):
        return cells, []
    texts, units = [], []
    for index, cell in enumerate(cells):
        found = number_and_unit(cell)
        if found is None:
            raise BadNumber(
                index, f"{quoted(cell)} is not a number." if cell else "A value is missing. Is the file cut short?"
            )
        texts.append(found.digits)
        units.append(found.unit)
    return texts, units if any(units) else []


def _may_be_grouped(texts: Sequence[str], mark: str) -> bool:
    return all(_GROUPED[mark].fullmatch(text) for text in texts if mark in text)


def _decide(texts: Sequence[str], sound: dict[str, Floats], marks: list[str], file_mark: str, small: bool) -> str:
    """Between 1.250 as one and a quarter and as twelve hundred and fifty."""
    rising = [mark for mark, numbers in sound.items() if (np.diff(numbers) >= 0).all()]
    if len(marks) == 1 and not small:
        if file_mark and rising == [file_mark]:
            return file_mark
        if not file_mark and marks == ["."] and rising != [","]:
            return "."
    index = next(index for index, text in enumerate(texts) if marks[-1] in text)
    as_point, as_comma = (f"{numbers[index]:.12g}" for numbers in sound.values())
    raise BadNumber(
        index, f"{quoted(texts[index])} is ambiguous: {as_point} or {as_comma}? Save it without grouped digits."
    )


def _finite(numbers: Floats, cells: Sequence[str]) -> Floats:
    if not np.isfinite(numbers).all():
        index = int(np.isfinite(numbers).argmin())
        raise BadNumber(index, f"{quoted(cells[index])} is not a measured value.")
    return numbers
