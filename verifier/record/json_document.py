"""Reads JSON strictly: a duplicate key is a fault."""

import json
import re
from collections.abc import Iterator
from functools import partial

from verifier.basics.errors import Fault, refuse
from verifier.basics.files import decode
from verifier.basics.input_limits import MAX_NESTING
from verifier.basics.message_text import quoted
from verifier.record.document import TOO_DEEP, Document, pointer_to
from verifier.record.json_columns import parse_with_columns

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{},:]|[^\s\[\]{},:"]+')
_FLAT_LIST = re.compile(r'[^\[\]{}"]*+\]')


def read_json(content: bytes, name: str) -> Document:
    find_lines = partial(_find_lines, content, name)
    try:
        return Document(name, parse_with_columns(content), find_lines)
    except ValueError:
        text = decode(content, name)
    # The fast parser takes only clean UTF-8 and stops at the first fault.
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise refuse(name, _syntax_message(error), error.lineno) from None
    except RecursionError:
        raise refuse(name, TOO_DEEP) from None
    except ValueError:
        raise refuse(name, "A number in the file has thousands of digits.") from None
    if re.search(r"\\u[dD][89a-fA-F]", text):
        try:
            json.dumps(data, ensure_ascii=False).encode()
        except UnicodeEncodeError:
            raise refuse(name, "A text in the file holds half of a \\u surrogate pair.") from None
    return Document(name, data, find_lines, list(_duplicates(text, name)))


def _syntax_message(error: json.JSONDecodeError) -> str:
    if not error.doc[error.pos :].strip() or (
        error.msg.startswith("Unterminated") and "\n" not in error.doc[error.pos :]
    ):
        return "The JSON ends too early: the file is cut short."
    if "escape" in error.msg:
        return f"Column {error.colno}: a backslash in JSON is written twice. In a path, / works too."
    found = quoted(error.doc[error.pos : error.pos + 20].partition("\n")[0].strip())
    return f"This is not valid JSON at column {error.colno}, near {found}: {error.msg.removesuffix(' at').lower()}."


def _duplicates(text: str, name: str) -> Iterator[Fault]:
    first_lines: dict[str, int] = {}
    repeated = None
    for pointer, line in _places(text, set()):
        if pointer.count("/") > MAX_NESTING:
            raise refuse(name, TOO_DEEP, line)
        if pointer in first_lines and not (repeated and pointer.startswith(repeated)):
            repeated = pointer + "/"
            yield Fault(name, f"This is a duplicate key; it is also on line {first_lines[pointer]}.", line, pointer)
        first_lines.setdefault(pointer, line)


def _find_lines(content: bytes, name: str, pointers: set[str]) -> dict[str, int]:
    return {pointer: line for pointer, line in _places(decode(content, name), pointers) if pointer in pointers}


def _places(text: str, wanted: set[str]) -> Iterator[tuple[str, int]]:
    """The pointer and line of each value in valid JSON. Lists of numbers are entered only where wanted."""
    # For each open container: its pointer, and the next index, or None in an object.
    stack: list[tuple[str, int | None]] = []
    position, line, counted_to, previous, pointer = 0, 1, 0, "", ""
    while token := _TOKEN.search(text, position):
        word, position = token[0], token.end()
        if word in ("]", "}"):
            stack.pop()
        elif word not in (",", ":"):
            if previous != ":":
                if stack:
                    parent, index = stack[-1]
                    pointer = pointer_to(parent, json.loads(word) if index is None else index)
                    stack[-1] = (parent, None if index is None else index + 1)
                line, counted_to = line + text.count("\n", counted_to, position), position
                yield pointer, line
            flat = _FLAT_LIST.match(text, position) if word == "[" and pointer not in wanted else None
            if flat:
                position = flat.end()
            elif word in ("[", "{"):
                stack.append((pointer, 0 if word == "[" else None))
        previous = word
