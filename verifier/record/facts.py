"""Holds what stands under `extra` against the facts that a rule pack declares."""

import datetime
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from verifier.basics.input_limits import MAX_LIST_ENTRIES
from verifier.basics.message_text import listing, nearest, quoted
from verifier.basics.spelling import plain_word
from verifier.basics.units import DATE
from verifier.record.document import Problem, pointer_to
from verifier.record.fields import as_date, as_list, as_text, as_truth, is_number
from verifier.record.models import Record
from verifier.record.session import parts_of
from verifier.record.typed_numbers import typed_number
from verifier.record.vocabulary import KIND_OF, Term

# How alike two keys must be for one to count as a slip for the other. Any other key is free data.
_ALIKE = 0.8


class Holder(NamedTuple):
    """An `extra`, or an object under one whose kind the pack declares."""

    pointer: str
    # What the names of its facts start with, as `run.extra` or `charger`.
    owner: str
    data: Mapping[str, Any]


class Misspelling(NamedTuple):
    pointer: str
    typed: str
    # The whole name of the fact that seems to be meant.
    fact: str

    @property
    def text(self) -> str:
        meant = self.fact.rpartition(".")[2]
        return f"{quoted(self.typed)} is not a key that the rules declare. The nearest is {quoted(meant)}"


def facts_of(owner: str, facts: Mapping[str, Term]) -> dict[str, Term]:
    """By key. `owner` is as in a Holder."""
    return {term.key: term for name, term in facts.items() if name.rpartition(".")[0] == owner}


def holders_in(record: Record, facts: Mapping[str, Term]) -> Iterator[Holder]:
    for pointer, part in parts_of(record):
        if part.extra:
            kind = "run" if pointer == "/run_defaults" else KIND_OF.get(type(part))
            yield from _with_inner(Holder(f"{pointer}/extra", f"{kind}.extra", part.extra), facts)


def _with_inner(holder: Holder, facts: Mapping[str, Term]) -> Iterator[Holder]:
    yield holder
    for key, term in facts_of(holder.owner, facts).items():
        if term.sort == "thing":
            for pointer, entry in entries_of(term, holder.data.get(key), pointer_to(holder.pointer, key)):
                if isinstance(entry, dict):
                    yield from _with_inner(Holder(pointer, term.kind, entry), facts)


def entries_of(term: Term, raw: Any, pointer: str) -> list[tuple[str, Any]]:
    """Each value with its place. A lone value stands for a list of one."""
    if term.is_list and isinstance(raw, list):
        return [(f"{pointer}/{index}", entry) for index, entry in enumerate(raw)]
    return [(pointer, raw)]


def fact_problems(holder: Holder, facts: Mapping[str, Term]) -> Iterator[Problem]:
    for key, term in facts_of(holder.owner, facts).items():
        entries = entries_of(term, holder.data.get(key), pointer_to(holder.pointer, key))
        if len(entries) > MAX_LIST_ENTRIES:
            yield pointer_to(holder.pointer, key), f"The list has more than the limit of {MAX_LIST_ENTRIES:,} entries."
            continue
        for pointer, entry in entries:
            try:
                _single_value(term, entry)
            except ValueError as error:
                yield pointer, str(error)


def misspellings(holder: Holder, facts: Mapping[str, Term]) -> Iterator[Misspelling]:
    """Undeclared keys that are much like a declared one which the holder lacks."""
    declared = facts_of(holder.owner, facts)
    lacking = [key for key in declared if holder.data.get(key) is None]
    for key, value in holder.data.items():
        if key not in declared and value is not None:
            meant = _meant_by(str(key), lacking)
            if meant:
                yield Misspelling(pointer_to(holder.pointer, key), str(key), f"{holder.owner}.{meant}")


def _meant_by(typed: str, keys: list[str]) -> str | None:
    word = plain_word(typed)
    # The record's own keys end in their unit, so people write `current_a` for `current`.
    without_unit = re.sub(r"_([a-z]{1,3}|percent|days|dbuv|dbua)$", "", word)
    return nearest(word, keys, _ALIKE) or nearest(without_unit, keys, cutoff=1)


def fact_value(term: Term, raw: Any) -> Any:
    """Raises ValueError with the cause. An object stays as it was typed."""
    if term.is_list and raw is not None:
        return [_single_value(term, entry) for entry in as_list(raw)]
    return _single_value(term, raw)


def _single_value(term: Term, raw: Any) -> Any:
    if raw is None:
        return None
    if term.unit == DATE:
        value, wanted = as_date(raw), "a date"
        fits = isinstance(value, datetime.date)
    elif term.sort == "number":
        value = typed_number(raw, term.unit.name) if isinstance(raw, str) and re.search(r"\d", raw) else raw
        wanted = f"a number in {term.unit.name}" if term.unit.name else "a number"
        fits = is_number(value)
    elif term.sort == "truth":
        value, wanted = as_truth(raw), "true or false"
        fits = isinstance(value, bool)
    elif term.sort == "word":
        value = next((word for word in term.words if plain_word(word) == plain_word(str(raw))), None)
        wanted, fits = listing(map(quoted, term.words), "or"), value is not None
    elif term.sort == "thing":
        value, wanted, fits = raw, "an object with keys", isinstance(raw, dict)
    else:
        value, wanted = as_text(raw), "text"
        fits = isinstance(value, str)
    if not fits:
        what = "each entry of this list" if term.is_list else "this fact"
        raise ValueError(f"The rule pack declares {what} as {wanted}, but it is {_shown(raw)}.")
    return value


def _shown(raw: Any) -> str:
    if isinstance(raw, list | dict):
        return "a list" if isinstance(raw, list) else "an object"
    return quoted(raw)
