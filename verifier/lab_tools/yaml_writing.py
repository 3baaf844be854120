"""Writes a record's data as YAML that reads back the same, with a comment where a value is still to be typed."""

import json
import re
import textwrap
from collections.abc import Callable, Iterator
from typing import Any

import yaml

# Gives the comment for the value at a JSON pointer, or nothing.
Comments = Callable[[str, Any], str]

_PLAIN_TEXT = re.compile(r"[^\W\d][\w./()+-]*( [\w./()+-]+)*|\d{4}-\d\d-\d\d")
_HAS_A_MEANING = ("null", "true", "false", "yes", "no", "on", "off", "y", "n")
_WIDTH = 100


def no_comments(pointer: str, value: Any) -> str:
    return ""


def yaml_text(data: dict[str, Any], comments: Comments = no_comments) -> str:
    return "".join(f"{line}\n" for line in _mapping(data, "", comments))


def scalar(value: Any) -> str:
    if not isinstance(value, str):
        # YAML 1.1 takes an exponent for a number only behind a decimal point.
        return re.sub(r"^(-?\d+)e", r"\1.0e", json.dumps(value))
    if _PLAIN_TEXT.fullmatch(value) and value.lower() not in _HAS_A_MEANING:
        return value
    return yaml.safe_dump(value, default_style='"', allow_unicode=True, width=2**30).strip()


def _mapping(data: dict[str, Any], pointer: str, comments: Comments) -> Iterator[str]:
    for key, value in data.items():
        comment = comments(f"{pointer}/{key}", value)
        first, *rest = _lines(value, f"{pointer}/{key}", comments)
        yield f"{scalar(key)}: {first}".rstrip() + (f"  # {comment}" if comment else "")
        yield from (f"  {line}" for line in rest)


def _lines(value: Any, pointer: str, comments: Comments) -> list[str]:
    """What stands behind the key, and then the lines under it."""
    if value is None:
        return [""]
    if not isinstance(value, dict | list):
        return [scalar(value)]
    if not value:
        return [json.dumps(value)]
    if isinstance(value, dict):
        return ["", *_mapping(value, pointer, comments)]
    if all(isinstance(item, int | float) for item in value):
        return textwrap.wrap(f"[{', '.join(map(scalar, value))}]", _WIDTH, break_on_hyphens=False)
    lines = [""]
    for index, item in enumerate(value):
        behind, *under = _lines(item, f"{pointer}/{index}", comments)
        first, *rest = [behind, *under] if behind or not under else under
        lines += [f"- {first}".rstrip(), *(f"  {line}" for line in rest)]
    return lines
