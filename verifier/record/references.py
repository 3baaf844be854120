"""Checks ids and what refers to them. It reads the raw data, so that these faults are listed with all others."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from verifier.basics.input_limits import MAX_LIST_ENTRIES
from verifier.basics.message_text import quoted, suggestion
from verifier.record.document import Problem, free_data_problems
from verifier.record.fields import as_text
from verifier.record.models import Record
from verifier.record.vocabulary import reference_of, unwrap


class Node(NamedTuple):
    pointer: str
    model: type[BaseModel]
    fields: dict[str, Any]


@cache
def _children(model: type[BaseModel]) -> dict[str, type[BaseModel]]:
    """The fields that hold other models."""
    inner = {key: unwrap(field.annotation)[0] for key, field in model.model_fields.items()}
    return {key: child for key, child in inner.items() if isinstance(child, type) and issubclass(child, BaseModel)}


@cache
def _references(model: type[BaseModel]) -> dict[str, str]:
    """The fields that hold ids, each with the pointer of the list that they refer to."""
    return {key: reference_of(field) for key, field in model.model_fields.items() if reference_of(field)}


def _objects(data: Any, model: type[BaseModel], pointer: str) -> Iterator[Node]:
    if not isinstance(data, dict):
        return
    yield Node(pointer, model, data)
    for key, child in _children(model).items():
        value = data.get(key)
        if isinstance(value, list):
            for index, item in enumerate(value[:MAX_LIST_ENTRIES]):
                yield from _objects(item, child, f"{pointer}/{key}/{index}")
        else:
            yield from _objects(value, child, f"{pointer}/{key}")


def reference_problems(data: Any) -> Iterator[Problem]:
    objects = list(_objects(data, Record, ""))
    listed: dict[str, dict[str, str]] = {}
    for pointer, _, fields in objects:
        yield from free_data_problems(fields.get("extra"), f"{pointer}/extra")
        name = as_text(fields.get("id"))
        if pointer and isinstance(name, str):
            first = listed.setdefault(pointer.rpartition("/")[0], {}).setdefault(name, pointer)
            if first != pointer:
                yield f"{pointer}/id", f"{quoted(name)} is a duplicate id; {first} has it too."
    for pointer, model, fields in objects:
        for key, target in _references(model).items():
            value, known = fields.get(key), listed.get(target, {})
            for name in map(as_text, value if isinstance(value, list) else [value]):
                if isinstance(name, str) and name not in known:
                    hint = suggestion(name, list(known)[:50])
                    yield f"{pointer}/{key}", f"{quoted(name)} is not an id listed under {target}. {hint}"
    yield from _supersession_loops(objects, listed.get("/runs", {}))


def _supersession_loops(objects: list[Node], runs: dict[str, str]) -> Iterator[Problem]:
    named = {pointer: as_text(fields.get("superseded_by")) for pointer, _, fields in objects}
    repeats = {run: named[run] or named.get("/run_defaults") for run in runs.values()}
    following = {run: runs.get(name) for run, name in repeats.items() if isinstance(name, str)}
    reached_from: dict[str, str] = {}
    for start in following:
        run: str | None = start
        while run and run not in reached_from:
            reached_from[run] = start
            run = following.get(run)
        if run and reached_from[run] == start and reached_from[start] == start:
            yield f"{run}/superseded_by", "This run ends up superseding itself, so no run would be judged in its place."
