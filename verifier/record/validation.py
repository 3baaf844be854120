"""Holds a document against a model, and words each fault for the person who typed it."""

import contextlib
from collections.abc import Iterable
from functools import reduce
from pathlib import PurePath
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from verifier.basics.errors import InputError, refuse
from verifier.basics.message_text import nearest, quoted
from verifier.record.code_pages import first_foreign_line
from verifier.record.document import Document, Problem, pointer_to
from verifier.record.fields import as_text, is_number, not_a_number
from verifier.record.json_document import read_json
from verifier.record.vocabulary import unwrap
from verifier.record.workbook.structure import is_workbook

Model = TypeVar("Model", bound=BaseModel)

_EXPECTED = {
    "bool_type": "true or false",
    "string_type": "text",
    "int_type": "a whole number",
    "date_type": "a date",
    "list_type": "a list",
    "dict_type": "an object with keys",
    "model_type": "an object with keys",
}
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
_FOREIGN_CODE_PAGE = (
    "This text is neither Unicode nor Western. It seems to be in a code page such as Shift-JIS, GBK or cp1251, "
    "which the file does not name. Save it as UTF-8."
)
_BOUNDS = {
    "greater_than": "above",
    "greater_than_equal": "at least",
    "less_than": "below",
    "less_than_equal": "at most",
}


def read_document(content: bytes, name: str) -> Document:
    if is_workbook(content):
        from verifier.record.workbook.reading import read_workbook

        return read_workbook(content, name)
    if content.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise refuse(name, "This is an XLS workbook, or one with a password. Save it as XLSX, with no password.")
    line = first_foreign_line(content)
    if line is None:
        return _read_text(content, name)
    # Text in another code page does no harm where it stands only in comments.
    with contextlib.suppress(InputError):
        document = _read_text(content, name)
        if repr(document.data).replace("µ", "u").isascii():
            return document
    raise refuse(name, _FOREIGN_CODE_PAGE, line)


def _read_text(content: bytes, name: str) -> Document:
    suffix = PurePath(name).suffix.lower()
    start = content[:200].strip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")
    if not start and not content.strip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n"):
        raise refuse(name, "The file is empty.")
    if suffix == ".json" or (suffix not in (".yaml", ".yml") and start.startswith(b"{")):
        return read_json(content, name)
    from verifier.record.yaml_document import read_yaml

    return read_yaml(content, name)


def validate(model: type[Model], document: Document, also: Iterable[Problem] = (), context: object = None) -> Model:
    """The model, or an InputError with its faults and those that the caller found `also`."""
    try:
        result = model.model_validate(document.data, context=context)
    except ValidationError as error:
        raise document.error([*(_problem(model, document.data, found) for found in error.errors()), *also]) from None
    if (problems := list(also)) or document.faults:
        raise document.error(problems)
    return result


def _problem(model: type[BaseModel], data: Any, error: ErrorDetails) -> Problem:
    place, context = error["loc"], error.get("ctx", {})
    pointer = reduce(pointer_to, place, "")
    typed = _as_typed(data, place, error["input"])
    shown = _shown(typed)
    match error["type"]:
        case "entry":
            return pointer_to(pointer, context["index"]), context["message"]
        case "extra_forbidden":
            return pointer, _unknown_key(model, place)
        case "missing":
            return pointer, f"'{place[-1]}' is required."
        case kind if typed is None and kind in (*_EXPECTED, "literal_error"):
            return pointer, "This must be filled in."
        case "literal_error" if place[-1] == "mode":
            return pointer, f"{shown} is not known here. Use {context['expected']}, or the --rules that have this mode."
        case "literal_error":
            return pointer, f"{shown} is not known here. Use {context['expected']}."
        case "value_error":
            return pointer, str(context["error"])
        case "float_type" | "finite_number":
            return pointer, not_a_number(typed)
        case kind if kind in _BOUNDS:
            bound = f"{shown} is impossible: it must be {_BOUNDS[kind]} {next(iter(context.values())):g}."
            return pointer, bound if is_number(typed) else not_a_number(typed)
        case "string_type" if isinstance(typed, dict):
            return pointer, "Expected text, found an object. If the text holds a colon, put it in quotes."
        case kind if kind in _EXPECTED:
            return pointer, f"Expected {_EXPECTED[kind]}, found {shown}."
        case "too_long":
            return pointer, f"The list has more than the limit of {context['max_length']:,} entries."
        case "string_too_short":
            return pointer, "This cannot be empty."
    return pointer, f"{error['msg']}."


def _shown(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a list" if isinstance(value, list) else "an object"
    return quoted("null" if value is None else as_text(value))


def _as_typed(data: Any, place: tuple[int | str, ...], fallback: Any) -> Any:
    try:
        for step in place:
            if not isinstance(data, dict | list):
                return fallback
            data = data[step]  # type: ignore[index]
    except (LookupError, TypeError):
        return fallback
    return data


def _unknown_key(model: Any, place: tuple[int | str, ...]) -> str:
    if str(place[-1])[:1].isdigit():
        return f"{quoted(place[-1])} is not a known key. Between braces, a number with a decimal comma needs quotes."
    for step in place[:-1]:
        if step in model.model_fields:
            model = unwrap(model.model_fields[step].annotation)[0]
    near = nearest(str(place[-1]), [field.alias or key for key, field in model.model_fields.items()], cutoff=0)
    return f"{quoted(place[-1])} is not a known key. The nearest is '{near}'."
