"""The fields of a record as one pack sees them: with the words that it adds, and the facts that it declares."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from verifier.basics.units import DATE
from verifier.lab_tools.pack_view import PackView
from verifier.record.nesting import get
from verifier.record.vocabulary import KIND_OF, Term
from verifier.record.workbook.lines import Holds, Line, lines_of
from verifier.record.workbook.structure import BLOCKS, RUN_DEFAULTS, RUNS, Block

_SPARE_OBJECTS = 2
# A kind of object may hold its own kind. What lies deeper goes into the other data.
_MOST_STEPS = 6


class Place(NamedTuple):
    """A JSON pointer, taken apart."""

    block: Block
    # Of the object that has the field.
    holder: str
    key: str


def place_of(pointer: str) -> Place:
    if f"{pointer}/".startswith(f"{RUN_DEFAULTS}/"):
        return Place(RUNS, RUN_DEFAULTS, pointer[len(RUN_DEFAULTS) + 1 :])
    above = [block for block in BLOCKS if f"{pointer}/".startswith(f"{block.pointer}/")]
    block = max(above, key=lambda block: len(block.pointer))
    rest = pointer[len(block.pointer) + 1 :]
    if not block.is_list or not rest:
        return Place(block, block.pointer, rest)
    index, _, key = rest.partition("/")
    return Place(block, f"{block.pointer}/{index}", key)


def objects_of(data: dict[str, Any], block: Block) -> dict[str, Any]:
    """By their pointers."""
    found = get(data, block.pointer)
    if block.is_list:
        return {f"{block.pointer}/{index}": entry for index, entry in enumerate(found or ())}
    return {} if found is None else {block.pointer: found}


def pack_lines(view: PackView, data: dict[str, Any]) -> dict[Block, list[Line]]:
    return {block: _block_lines(view, block, data) for block in BLOCKS}


def _block_lines(view: PackView, block: Block, data: dict[str, Any]) -> list[Line]:
    lines = []
    # The kind of each object that can hold facts, by its path from the block's own.
    owners = {"": KIND_OF[block.model]}
    for line in lines_of(block):
        words = view.words(line.owner, line.key.rpartition("/")[2]) if line.owner and line.words else ()
        lines.append(replace(line, words=(words or line.words) + _declared_units(view, line)))
        if line.owner and "/" in line.key:
            owners[line.key.rpartition("/")[0] + "/"] = line.owner
    holders = [*objects_of(data, block).values(), *([data.get("run_defaults")] if block is RUNS else [])]
    facts: list[Line] = []
    for path, kind in owners.items():
        for fact in view.facts(kind):
            title = f"{path[:-1].replace('_', ' ')}: {fact.title}" if path else fact.title
            facts += _fact_lines(view, fact, f"{path}extra/{fact.key}", title, holders)
    return sorted([*lines, *facts], key=lambda line: line.key == "notes")


def _declared_units(view: PackView, line: Line) -> tuple[str, ...]:
    if not line.key.endswith("/unit"):
        return ()
    units = view.levels if line.owner == "trace" else view.factors if line.key.startswith("factor") else ()
    return tuple(unit.name for unit in units if unit.name not in line.words)


def _fact_lines(view: PackView, fact: Term, key: str, title: str, holders: list[Any]) -> Iterator[Line]:
    if fact.sort != "thing":
        unit = "" if fact.unit == DATE else fact.unit.name
        yield Line(key, title, _holds(fact), fact.is_list, unit, fact.words)
        return
    paths = {key: title} if key.count("/") < _MOST_STEPS else {}
    if fact.is_list and paths:
        lists = [get(holder, key) for holder in holders]
        count = max((len(found) for found in lists if isinstance(found, list)), default=0) + _SPARE_OBJECTS
        paths = {f"{key}/{index}": f"{title} {index + 1}" for index in range(count)}
    for path, name in paths.items():
        for member in view.members(fact):
            yield from _fact_lines(view, member, f"{path}/{member.key}", f"{name}: {member.title}", holders)


def _holds(fact: Term) -> Holds:
    if fact.sort == "number":
        return "date" if fact.unit == DATE else "percent" if fact.unit.name == "%" else "number"
    return "truth" if fact.sort == "truth" else "word" if fact.sort == "word" else "text"
