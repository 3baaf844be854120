"""The kinds of value that a record's fields hold."""

import datetime
import math
import struct
from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetPydanticSchema,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
)
from pydantic_core import PydanticCustomError, PydanticKnownError, core_schema

from verifier.basics import spelling
from verifier.basics.input_limits import MAX_LIST_ENTRIES, MAX_POINTS
from verifier.basics.message_text import quoted
from verifier.basics.units import Unit
from verifier.record.typed_numbers import typed_number

Floats = NDArray[np.float64]

# A number's unit is the end of its field's name.
UNIT_SUFFIXES = {
    "_ms_per_mhz": "ms/MHz",
    "_mhz": "MHz",
    "_khz": "kHz",
    "_kmh": "km/h",
    "_rpm": "rpm",
    "_percent": "%",
    "_dbuv": "dBuV",
    "_db": "dB",
    "_deg": "deg",
    "_ms": "ms",
    "_m": "m",
    "_c": "degC",
}
_LARGEST_NUMBER = 1e15
_TRUTHS = dict.fromkeys(("y", "yes", "on", "true"), True) | dict.fromkeys(("n", "no", "off", "false"), False)


class TypedNumber(float):
    """A YAML number that remembers its spelling, so that the id `5.10` stays 5.10."""

    text: str


class RefersTo(NamedTuple):
    """Marks a field that holds the id of an entry in the list at this JSON pointer."""

    pointer: str


def unit_of(field_name: str) -> str | None:
    if field_name.startswith("minutes_"):
        return "min"
    return next((unit for suffix, unit in UNIT_SUFFIXES.items() if field_name.endswith(suffix)), None)


def as_text(value: Any) -> Any:
    if isinstance(value, TypedNumber):
        return value.text
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e30:
        return str(value)
    return value.strip() if isinstance(value, str) else value


def as_truth(value: Any) -> Any:
    return _TRUTHS.get(value.strip().lower(), value) if isinstance(value, str) else value


def as_date(value: Any) -> Any:
    if isinstance(value, datetime.datetime):
        return value.date()
    text = as_text(value)
    return spelling.parse_date(text) if isinstance(text, str) else value


def _as_amount(value: Any, info: ValidationInfo) -> Any:
    return typed_number(value, unit_of(info.field_name or "")) if isinstance(value, str) else value


def _as_signed(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, str):
        return typed_number(value, unit_of(info.field_name or ""), may_be_tolerance=False)
    return value


def _as_whole(value: Any, info: ValidationInfo) -> Any:
    number = _as_signed(value, info)
    return int(number) if isinstance(number, float) and number.is_integer() else number


def _as_word(value: Any, validate: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    word = spelling.plain_word(value) if isinstance(value, str) else value
    added: tuple[str, ...] = _added_by_pack(info)
    for known in added:
        if word == spelling.plain_word(known):
            return known
    return _one_of(word, added, validate)


def _as_level_unit(value: Any, validate: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    declared: tuple[Unit, ...] = _added_by_pack(info)
    name = spelling.level_named(value, declared) if isinstance(value, str) else None
    return _one_of(name or value, [unit.name for unit in declared], validate)


def _as_table_unit(value: Any, validate: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    declared: tuple[Unit, ...] = _added_by_pack(info)
    name = spelling.factor_named(value, declared) if isinstance(value, str) else None
    return _one_of(name or value, [unit.name for unit in declared], validate)


def _added_by_pack(info: ValidationInfo) -> tuple[Any, ...]:
    """The context holds what a rule pack adds, by the model's name and the field's."""
    model = (info.config or {}).get("title")
    return tuple(info.context.get((model, info.field_name), ())) if info.context else ()


def _one_of(word: Any, added: Sequence[str], validate: ValidatorFunctionWrapHandler) -> Any:
    if isinstance(word, str) and word in added:
        return word
    try:
        return validate(word)
    except ValidationError as error:
        expected = error.errors()[0].get("ctx", {}).get("expected")
        if not (added and expected):
            raise
        allowed = f"{', '.join(map(quoted, added))}{', ' if ' or ' in expected else ' or '}{expected}"
        raise PydanticKnownError("literal_error", {"expected": allowed}) from None


def _as_frequency_unit(value: Any) -> Any:
    return (spelling.frequency_unit(value) or value) if isinstance(value, str) else value


def is_number(value: Any) -> bool:
    is_numeric = isinstance(value, int | float | np.number) and not isinstance(value, bool)
    return is_numeric and bool(abs(value) <= _LARGEST_NUMBER)


def entry_fault(index: int, message: str) -> PydanticCustomError:
    return PydanticCustomError("entry", "{message}", {"index": index, "message": message})


def not_a_number(value: Any) -> str:
    if isinstance(value, float) and not math.isfinite(value):
        return f"{'NaN' if math.isnan(value) else 'Infinity'} is not a measured value."
    if isinstance(value, int | float) and not isinstance(value, bool):
        return "This number is impossibly large."
    return f"{quoted('null' if value is None else value)} is not a number."


def as_column(values: Any) -> Floats:
    """Checks a column as one array; entries are looked at one by one only to name a fault."""
    is_array = type(values) is np.ndarray and values.dtype == np.float64 and values.ndim == 1
    if isinstance(values, np.ndarray) and not is_array:
        values = values.tolist()
    if not (is_array or isinstance(values, list | tuple)):
        raise ValueError("A list of numbers is expected here.")
    if len(values) > MAX_POINTS:
        raise ValueError(f"The list has more than the limit of {MAX_POINTS:,} points.")
    try:
        # Faster than numpy, which would also take the text "1.5" for a number.
        column: Floats = values if is_array else np.frombuffer(struct.pack(f"{len(values)}d", *values))
        # True and false slip through as 1 and 0.
        suspects = np.flatnonzero(~(np.abs(column) <= _LARGEST_NUMBER) | (column == 0) | (column == 1)).tolist()
    except (struct.error, OverflowError):
        column, suspects = np.empty(0), list(range(len(values)))
    if wrong := [index for index in suspects if not is_number(values[index])]:
        others = f" {len(wrong) - 1:,} more entries of this list are wrong too." if wrong[1:] else ""
        raise entry_fault(wrong[0], not_a_number(values[wrong[0]]) + others)
    return column


def _as_typed_column(values: Any, unit: str | None = None) -> Floats:
    try:
        return as_column(values)
    except PydanticCustomError:
        if not any(isinstance(value, str) for value in values):
            raise
    numbers = []
    for index, value in enumerate(values):
        try:
            numbers.append(typed_number(value, unit, may_be_tolerance=False) if isinstance(value, str) else value)
        except ValueError as error:
            raise entry_fault(index, str(error)) from None
    return as_column(numbers)


def _as_frequency_column(values: Any) -> Floats:
    column = _as_typed_column(values, "MHz")
    if column.size and column.min() < 0:
        raise entry_fault(int(column.argmin()), f"A frequency cannot be negative, and this is {column.min():g} MHz.")
    return column


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _column_type(validator: Any) -> GetPydanticSchema:
    return GetPydanticSchema(lambda *_: core_schema.no_info_plain_validator_function(validator))


Amount = BeforeValidator(_as_amount)
Signed = BeforeValidator(_as_signed)
Word = WrapValidator(_as_word)
LevelUnitWord = WrapValidator(_as_level_unit)
TableUnitWord = WrapValidator(_as_table_unit)
FrequencyUnitWord = BeforeValidator(_as_frequency_unit)
Text = Annotated[str, BeforeValidator(as_text)]
_ID_SCHEMA = {"type": ["string", "number"]}
Id = Annotated[str, Field(min_length=1), BeforeValidator(as_text), WithJsonSchema(_ID_SCHEMA)]
Ids = Annotated[
    list[Id], BeforeValidator(as_list), WithJsonSchema({"anyOf": [_ID_SCHEMA, {"type": "array", "items": _ID_SCHEMA}]})
]
Truth = Annotated[bool, BeforeValidator(as_truth)]
Date = Annotated[datetime.date, BeforeValidator(as_date)]
Count = Annotated[int, Field(ge=1, le=_LARGEST_NUMBER), BeforeValidator(_as_whole)]
Number = Annotated[float, Field(ge=-_LARGEST_NUMBER, le=_LARGEST_NUMBER), Signed]
Positive = Annotated[float, Field(gt=0, le=_LARGEST_NUMBER), Amount]
NotNegative = Annotated[float, Field(ge=0, le=_LARGEST_NUMBER), Amount]
Column = Annotated[
    Floats, _column_type(_as_typed_column), WithJsonSchema({"type": "array", "items": {"type": "number"}})
]
FrequencyColumn = Annotated[
    Floats,
    _column_type(_as_frequency_column),
    WithJsonSchema({"type": "array", "items": {"type": "number", "minimum": 0}}),
]


def fact(title: str, description: str = "", *, default: Any = None) -> Any:
    """An optional field. Findings call it by its title; `default` is what holds when it is absent."""
    extra = {} if default is None else {"default": default}
    return Field(None, title=title, description=description or None, json_schema_extra=extra)


def entries(title: str, description: str = "", *, default: Any = None) -> Any:
    extra = {} if default is None else {"default": default}
    return Field(
        None, title=title, description=description or None, json_schema_extra=extra, max_length=MAX_LIST_ENTRIES
    )


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False, frozen=True, defer_build=True)


class Part(Strict):
    """Any object of a record."""

    notes: Text | None = fact("notes", "Free text.")
    extra: dict[str, Any] | None = fact("extra", "Free data. A rule pack can declare facts here and read them.")
