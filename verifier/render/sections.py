"""Sorts the findings that a reader must see by what is to be done about them."""

from itertools import pairwise
from typing import NamedTuple

from verifier.audit.model import Audit, ClauseResult, Finding
from verifier.basics.message_text import listing
from verifier.render.entries import LACK, Entry, entries_of, shared_advice, statement_of

_HEADINGS = {
    "emission": "The object emits too much",
    "procedure": "The test was not done as required",
    "missing": "The record does not say",
    "review": "A person must judge",
    "warning": "Warnings, which leave the verdict as it is",
    "remark": "Remarks",
}


class Section(NamedTuple):
    kind: str
    heading: str
    entries: list[Entry]
    clauses: list[str]

    @property
    def lead(self) -> str:
        return f"{self.heading}: {'clause' if len(self.clauses) == 1 else 'clauses'} {listing(self.clauses, most=8)}."


def sections(audit: Audit) -> list[Section]:
    lacks = {
        _as_lack(finding) for clause in audit.clauses for finding in clause.findings if finding.outcome == "missing"
    }
    entries: dict[str, dict[tuple[object, ...], Entry]] = {kind: {} for kind in _HEADINGS}
    clauses: dict[str, list[str]] = {kind: [] for kind in _HEADINGS}
    for clause in audit.clauses:
        for own in entries_of(clause.id, clause.findings):
            kind = _kind(clause, own.first)
            if kind not in _HEADINGS:
                continue
            if clause.id not in clauses[kind]:
                clauses[kind].append(clause.id)
            if kind == "warning" and lacks.issuperset(map(_as_lack, own.findings)):
                # Advice that cannot be checked for want of a fact that the verdict needs too.
                kind = "missing"
            entry = entries[kind].setdefault(_key(kind, own), Entry())
            for finding in own.findings:
                entry.add(clause.id, finding)
    found = []
    for kind, heading in _HEADINGS.items():
        listed = list(entries[kind].values())
        if kind == "warning":
            listed = _lacks_joined(listed)
        for before, entry in pairwise(listed):
            if before.clauses == entry.clauses:
                entry.said_above = shared_advice(before, entry)
        if listed:
            found.append(Section(kind, heading, listed, clauses[kind]))
    return found


def _lacks_joined(warnings: list[Entry]) -> list[Entry]:
    """The facts that one clause only recommends for the same subjects make one sentence."""
    joined: dict[tuple[object, ...], Entry] = {}
    for number, entry in enumerate(warnings):
        key = (tuple(entry.subjects), tuple(entry.clauses)) if entry.statement.startswith(LACK) else (number,)
        joined.setdefault(key, Entry(entry.clauses)).findings.extend(entry.findings)
    return list(joined.values())


def _kind(clause: ClauseResult, finding: Finding) -> str:
    if finding.outcome == "fail":
        return clause.about if finding.margin_db is not None else "procedure"
    return "remark" if finding.remark else finding.outcome


def _as_lack(finding: Finding) -> tuple[str, str]:
    return statement_of(finding), finding.path


def _key(kind: str, entry: Entry) -> tuple[object, ...]:
    """A lack is one whoever needs the fact. Anything else joins across clauses only for the very same subjects."""
    return entry.statement, bool(entry.subjects) if kind == "missing" else frozenset(entry.subjects)
