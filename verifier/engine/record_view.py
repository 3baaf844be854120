"""One session as rules see it: all its things, by their place in the record."""

import weakref
from collections.abc import Iterator

import numpy as np

from verifier.engine.record_things import RecordThing
from verifier.engine.trace_things import TraceThing
from verifier.engine.values import Floats, Thing
from verifier.record.additions import Additions
from verifier.record.document import Problem
from verifier.record.facts import Misspelling, fact_problems, holders_in, misspellings
from verifier.record.session import parts_of
from verifier.record.session_data import Session
from verifier.record.vocabulary import KIND_OF, Term


class RecordView:
    def __init__(self, session: Session, facts: dict[str, Term], additions: Additions) -> None:
        self.session, self.facts, self.additions = session, facts, additions
        self._terms: dict[str, dict[str, Term]] = {}
        self.things: dict[str, Thing] = {}
        self._listed: dict[tuple[str, str], Thing] = {}
        self._axes: dict[tuple[int, bytes], Floats] = {}
        # In a cycle, the traces would wait for the collector, which counts objects and not their size.
        owner = weakref.proxy(self)
        for path, part in parts_of(session.record):
            if kind := KIND_OF.get(type(part)):
                thing = (TraceThing if kind == "trace" else RecordThing)(owner, kind, path, part)
                self.things[path] = thing
                self._listed[path.rpartition("/")[0], getattr(part, "id", "")] = thing
        self.record = self.things[""]
        self.holders = list(holders_in(session.record, facts))
        self.misspellings: list[Misspelling] = [each for holder in self.holders for each in misspellings(holder, facts)]

    def terms_of(self, kind: str) -> dict[str, Term]:
        if kind not in self._terms:
            self._terms[kind] = self.additions.terms_of(kind)
        return self._terms[kind]

    def listed(self, pointer: str, name: str) -> Thing:
        return self._listed[pointer, name]

    def shared_axis(self, axis: Floats) -> Floats:
        """Traces with the same frequencies get one array, so that a curve is worked out once for all."""
        known = self._axes.setdefault((len(axis), axis[:: len(axis) // 8 + 1].tobytes()), axis)
        return known if known is axis or np.array_equal(known, axis) else axis

    def fact_problems(self) -> Iterator[Problem]:
        for holder in self.holders:
            yield from fact_problems(holder, self.facts)
