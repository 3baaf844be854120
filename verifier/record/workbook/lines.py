"""The fields of a block, as the lines of a sheet. They are read off the models."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from verifier.basics.message_text import capitalized
from verifier.record.fields import unit_of
from verifier.record.measurements import Points, Table
from verifier.record.vocabulary import KIND_OF, reference_of, terms_of, unwrap
from verifier.record.workbook.structure import (
    BLOCK_BY_KEY,
    CONFIRMED,
    OTHER_DATA,
    POINTS_TITLE,
    RUN_DEFAULTS,
    TRANSMISSIONS,
    Block,
)

Holds = Literal["text", "word", "number", "percent", "truth", "date", "points", "json", "anything"]

_HOLDS: dict[object, Holds] = {int: "number", float: "number", bool: "truth", datetime.date: "date"}
_WITHOUT_A_LINE = ("format", "extra", "frequency_mhz", "level", "db")
_SHOWN_UNITS = {"degC": "°C", "deg": "°", "dBuV": "dBµV", "dBuV/m": "dBµV/m"}
_FACT_KEY = re.compile(rf"((?:\w+/)*extra/[^ ]+)(?: as (list of )?({'|'.join(get_args(Holds))}))?")


@dataclass(frozen=True)
class Line:
    # The path from the block's object, such as 'trace/file'.
    key: str
    title: str
    holds: Holds = "text"
    is_list: bool = False
    unit: str = ""
    words: tuple[str, ...] = ()
    description: str = ""
    refers_to: str = ""
    default: object = None
    # The kind of object that has the field, in the words of the rules.
    owner: str = ""

    @property
    def shown_unit(self) -> str:
        return _SHOWN_UNITS.get(self.unit, self.unit)

    @property
    def label(self) -> str:
        unit = f" ({self.shown_unit})" if self.unit else ""
        return capitalized(self.title) + unit

    @property
    def is_fact(self) -> bool:
        return "extra" in self.key.split("/")

    @property
    def whole_key(self) -> str:
        """That of the field or fact which this line is a part of, or else its own."""
        steps = self.key.split("/")
        return "/".join(steps[: 2 if steps[0] == "extra" else 1])

    @property
    def stored_key(self) -> str:
        """A workbook is read without its pack, so a pack's fact says what it holds."""
        if not self.is_fact:
            return self.key
        return f"{self.key} as {'list of ' if self.is_list else ''}{self.holds}"


def other_data_line(number: int = 1) -> Line:
    suffix = f" {number}" if number > 1 else ""
    description = "What has no cell of its own, as JSON."
    return Line(OTHER_DATA + suffix, f"other data{suffix}", "json", description=description)


@cache
def lines_of(block: Block) -> tuple[Line, ...]:
    lines = list(_lines(block.model, block.pointer))
    # An id names its row or column, so it leads.
    lines.sort(key=lambda line: line.key != "id")
    if block is TRANSMISSIONS:
        description = "Yes, if you know this to be a transmitter. Only then does the audit read this row."
        lines.append(Line(CONFIRMED, "confirmed", "truth", description=description))
    return tuple(lines)


def _lines(model: type[BaseModel], pointer: str) -> Iterator[Line]:
    for key, field in sorted(model.model_fields.items(), key=lambda item: item[0] == "notes"):
        inner, _ = unwrap(field.annotation)
        if key in _WITHOUT_A_LINE or f"{pointer}/{key}" in (*BLOCK_BY_KEY, RUN_DEFAULTS):
            continue
        if not (isinstance(inner, type) and issubclass(inner, BaseModel)):
            yield _line(model, key, field)
            continue
        for line in _lines(inner, f"{pointer}/{key}"):
            yield replace(line, key=f"{key}/{line.key}", title=f"{field.title}: {line.title}")
        if issubclass(inner, Points):
            description = f"In place of a file: the name above its two columns on the sheet '{POINTS_TITLE}'."
            column = "db" if inner is Table else "level"
            yield Line(f"{key}/{column}", f"{field.title}: points", "points", description=description)


def _line(model: type[BaseModel], key: str, field: FieldInfo) -> Line:
    inner, is_list = unwrap(field.annotation)
    owner, unit = KIND_OF.get(model, ""), unit_of(key) or ""
    words = get_args(inner) if get_origin(inner) is Literal else ()
    if owner and not words:
        words = next((term.words for term in terms_of(owner).values() if term.key == key), ())
    holds = "word" if words else _HOLDS.get(inner, "text")
    return Line(
        key=key,
        title=field.title or key,
        holds="percent" if unit == "%" else holds,
        is_list=is_list,
        unit=unit,
        words=words,
        description=field.description or "",
        refers_to=reference_of(field),
        default=field.json_schema_extra.get("default") if isinstance(field.json_schema_extra, dict) else None,
        owner=owner,
    )


def line_by_key(block: Block, key: str) -> Line | None:
    if other := re.fullmatch(rf"\{OTHER_DATA}(?: (\d{{1,5}}))?", key):
        return other_data_line(int(other[1] or 1))
    if fact := _FACT_KEY.fullmatch(key):
        holds: Holds = next(each for each in get_args(Holds) if each == (fact[3] or "anything"))
        return Line(fact[1], fact[1], holds, is_list=bool(fact[2]))
    return next((line for line in lines_of(block) if line.key == key), None)


def line_by_label(block: Block, label: str) -> Line | None:
    """For a line that the user adds, headed by a field's label or its name."""
    if label.startswith(("extra.", "extra/")):
        return line_by_key(block, label.replace(".", "/"))
    for line in (*lines_of(block), other_data_line()):
        if _bare(label) in (_bare(line.label), _bare(line.title), _bare(line.key)):
            return line
    return None


def _bare(label: str) -> str:
    return re.sub(r"[\W_]+", "", label.lower())
