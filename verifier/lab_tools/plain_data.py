"""A record's data in its plain spellings, ready to be written in any of its forms."""

import datetime
import os
import re
from pathlib import Path
from typing import Any

import numpy as np

from verifier.lab_tools.pack_view import PackView
from verifier.record.facts import fact_value
from verifier.record.fields import Part, TypedNumber
from verifier.record.vocabulary import KIND_OF, Term

TABLE_KEYS = ("factor", "factor_horizontal", "factor_vertical", "loss", "gain")


def plain_data(part: Part, typed: dict[str, Any], view: PackView) -> dict[str, Any]:
    """`typed` is what `part` was made from. Its keys keep their order, and those that were left empty stay."""
    plain: dict[str, Any] = {}
    for key, raw in typed.items():
        value = getattr(part, key, raw)
        if key == "extra" and value:
            # Run defaults are the only part with facts and no kind of their own.
            facts = {fact.key: fact for fact in view.facts(KIND_OF.get(type(part), "run"))}
            plain[key] = {name: _free(each, facts.get(name), view) for name, each in value.items()}
        elif key == "cable" and value and len(value) == 1:
            plain[key] = value[0]
        else:
            plain[key] = _value(value, raw, view)
    return plain


def _value(value: Any, raw: Any, view: PackView) -> Any:
    if isinstance(value, Part):
        return plain_data(value, raw, view)
    if isinstance(value, np.ndarray):
        return [_number(number) for number in value.tolist()]
    if isinstance(value, list):
        typed = raw if isinstance(raw, list) else [raw]
        return [_value(item, each, view) for item, each in zip(value, typed, strict=True)]
    if isinstance(value, datetime.date):
        return value.isoformat()
    return _number(value) if isinstance(value, float) else value


def _number(value: float) -> float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else float(value)


def _free(value: Any, fact: Term | None, view: PackView) -> Any:
    """Free data is changed only where a pack says what it is."""
    if isinstance(value, list):
        return [_free(item, fact and fact._replace(is_list=False), view) for item in value]
    if isinstance(value, dict):
        members = {member.key: member for member in view.members(fact)} if fact else {}
        return {key: _free(item, members.get(key), view) for key, item in value.items()}
    if fact and fact.sort != "thing":
        try:
            return _value(fact_value(fact._replace(is_list=False), value), value, view)
        except ValueError:
            # The audit names the fault, whichever form the record has.
            pass
    if isinstance(value, TypedNumber):
        if re.match(r"0\d", value.text):
            return value.text
        return int(value.text) if re.fullmatch(r"[-+]?\d{1,300}", value.text) else float(value)
    return value


def plain_free_data(value: Any, view: PackView) -> Any:
    return _free(value, None, view)


def relative_name(path: Path, folder: Path) -> str:
    """As a record in `folder` names the file."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        # On Windows, no relative path leads to another drive.
        return path.absolute().as_posix()
