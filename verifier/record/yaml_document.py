"""Reads YAML with JSON's values, so that `no`, `010` and `5.10` are not changed behind the writer's back."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

import yaml

from verifier.basics.errors import Fault, InputError, refuse
from verifier.basics.files import decode
from verifier.basics.input_limits import MAX_ALIASED_CONTAINERS, MAX_ALIASED_VALUES, MAX_NESTING
from verifier.record.document import TOO_DEEP, Document, pointer_to
from verifier.record.fields import TypedNumber

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_CONSTANTS = {"": None, "~": None, "null": None, "true": True, "false": False}
_COLON_IN_TEXT = re.compile(r""":\s+[^\s"'{\[][^{\[]*:(\s|$)""")
_NOT_FINITE = {".nan", ".inf", "+.inf", "-.inf"}


def read_yaml(content: bytes, name: str) -> Document:
    text = decode(content, name)
    builder = _Builder(text, name, set())
    return Document(name, builder.build(), partial(_find_lines, text, name), builder.faults)


def _find_lines(text: str, name: str, pointers: set[str]) -> dict[str, int]:
    builder = _Builder(text, name, pointers)
    builder.build()
    return builder.lines


def _scalar(event: yaml.ScalarEvent) -> Any:
    text = event.value
    if event.style or event.tag == "tag:yaml.org,2002:str":
        return text
    if _NUMBER.fullmatch(text):
        value = float(text)
        if repr(value) == text:
            return value
        number = TypedNumber(text)
        number.text = text
        return number
    if text.lower() in _NOT_FINITE:
        return float(text.replace(".", ""))
    return _CONSTANTS.get(text.lower(), text)


def _hint(error: yaml.MarkedYAMLError, text: str) -> str:
    """Names the causes that the parser does not, and that an editor may not show."""
    if "escape" in str(error.problem):
        return " In a path, write / for a backslash."
    place = error.problem_mark.line if error.problem_mark else 0
    # The parser often stumbles only on the line after the cause.
    for number, line in enumerate(text.split("\n")[max(place - 1, 0) : place + 1], max(place, 1)):
        if re.match(r" *\t", line):
            return f" Line {number} is indented with a tab; use spaces."
        if re.search(r"(^[ -]*|:)\xa0", line):
            return f" Line {number} has a no-break space where a plain space is needed."
    for number, line in enumerate(text.split("\n")[place : place + 1], place + 1):
        # Between braces, a comma starts the next key.
        parts = line.split(",") if "{" in line else [line]
        if any(_COLON_IN_TEXT.search(part.partition(" #")[0]) for part in parts):
            return f" Line {number} has a colon in its text. Put the whole text in quotes."
    return ""


class _Builder:
    def __init__(self, text: str, name: str, wanted: set[str]) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.text, self.name, self.wanted = text, name, wanted
        self.lines: dict[str, int] = {}
        self.faults: list[Fault] = []
        # Each anchor's value, and how many values and containers it expands to.
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = self.containers = self.aliased_values = self.aliased_containers = 0

    def build(self) -> Any:
        documents: list[Any] = []
        try:
            for event in self.events:
                if isinstance(event, yaml.NodeEvent):
                    if documents:
                        raise self.refuse(event, "A second YAML document starts here. A file holds one.")
                    documents.append(self.value(event, ""))
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else None
            raise refuse(
                self.name, f"This is not valid YAML: {error.problem}.{_hint(error, self.text)}", line
            ) from None
        except (yaml.YAMLError, UnicodeError):
            raise refuse(self.name, "This is not a text file in JSON or YAML.") from None
        return documents[0] if documents else None

    def refuse(self, event: Any, message: str) -> InputError:
        return refuse(self.name, message, event.start_mark.line + 1)

    def value(self, event: Any, pointer: str) -> Any:
        if pointer in self.wanted:
            self.lines.setdefault(pointer, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":null", ":map", ":seq")):
            raise self.refuse(event, "YAML tags are not read.")
        values_before, containers_before = self.values, self.containers
        self.values += 1
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif pointer.count("/") >= MAX_NESTING:
            raise self.refuse(event, TOO_DEEP)
        else:
            self.containers += 1
            value = self.mapping(pointer) if isinstance(event, yaml.MappingStartEvent) else self.sequence(pointer)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - values_before, self.containers - containers_before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"The alias *{event.anchor} has no finished anchor above it.")
        value, values, containers = self.anchors[event.anchor]
        self.values += values
        self.containers += containers
        self.aliased_values += values
        self.aliased_containers += containers
        if self.aliased_values > MAX_ALIASED_VALUES or self.aliased_containers > MAX_ALIASED_CONTAINERS:
            raise self.refuse(event, "The YAML aliases expand past the limit on their size.")
        return value

    def sequence(self, pointer: str) -> list[Any]:
        items: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.SequenceEndEvent):
                break
            items.append(self.value(event, f"{pointer}/{len(items)}"))
        return items

    def mapping(self, pointer: str) -> dict[str, Any]:
        own: dict[str, Any] = {}
        for key in self.events:
            if isinstance(key, yaml.MappingEndEvent):
                break
            if not isinstance(key, yaml.ScalarEvent):
                raise self.refuse(key, "A key must be a plain name.")
            place, line = pointer_to(pointer, key.value), key.start_mark.line + 1  # type: ignore[union-attr]
            if key.value in own:
                self.faults.append(Fault(self.name, "This is a duplicate key.", line, place))
            if place in self.wanted:
                self.lines[place] = line
            own[key.value] = self.value(next(self.events), place)
        merged = own.pop("<<", [])
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise self.refuse(key, "'<<' merges mappings only.")
            own = source | own
        return own
