"""A filled-in review form, and the reasons for which one is refused."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from verifier.audit.model import Audit, ClauseResult
from verifier.basics.files import read_bytes
from verifier.basics.message_text import listing, quoted, suggestion
from verifier.record.document import Document, Problem
from verifier.record.fields import Date, Id, Ids, Strict, Text, Word
from verifier.record.validation import read_document, validate
from verifier.signoff.findings import open_findings

FORM_FORMAT = "j551-reviews/2"
_AGAIN = "Review it again: 'j551-record review' writes a new form."


class StatedDecision(Strict):
    clause: Id
    # Their marks. The first format names none, and decides all that the clause has open.
    findings: Ids | None = None
    decision: Annotated[Literal["accept", "reject"], Word]
    name: Id
    date: Date
    reason: Id

    def marks(self, clause: ClauseResult) -> list[str]:
        if self.findings is None:
            return list(open_findings(clause))
        return [mark.lower() for mark in self.findings]


class ReviewFile(Strict):
    format: Literal["j551-reviews/1", "j551-reviews/2"]
    record_sha256: Text
    data_files: dict[Text, Text] = Field(default_factory=dict)
    # The pack's name, not its hash: a decision outlives a change to other rules.
    pack: Text | None = None
    decisions: list[StatedDecision]


class Reviews(NamedTuple):
    content: ReviewFile
    document: Document


def load_reviews(path: str | os.PathLike[str]) -> Reviews:
    document = read_document(read_bytes(Path(path)), os.fspath(path))
    return Reviews(validate(ReviewFile, document), document)


def require_fit(audit: Audit, reviews: Reviews) -> None:
    problems = list(_staleness(audit, reviews.content)) or list(_misplaced(audit, reviews.content))
    if problems:
        raise reviews.document.error(problems)


def _staleness(audit: Audit, stated: ReviewFile) -> Iterator[Problem]:
    if stated.record_sha256.lower() != audit.record.sha256:
        yield "/record_sha256", f"These decisions are stale: the record has changed, or is another one. {_AGAIN}"
        return
    now, then = audit.record.data_files, stated.data_files
    changed = sorted(name for name in {*now, *then} if now.get(name) != then.get(name, "").lower())
    if changed:
        yield "/data_files", f"These decisions are stale: {listing(map(quoted, changed), most=6)} changed. {_AGAIN}"
    if stated.pack not in (None, audit.pack.name):
        yield "/pack", f"These decisions were made under {quoted(stated.pack)}, not {quoted(audit.pack.name)}. {_AGAIN}"


def _misplaced(audit: Audit, stated: ReviewFile) -> Iterator[Problem]:
    clauses = {clause.id: clause for clause in audit.clauses}
    clause_of_mark = {mark: clause.id for clause in audit.clauses for mark in open_findings(clause)}
    decided: set[str] = set()
    for index, decision in enumerate(stated.decisions):
        pointer = f"/decisions/{index}"
        if decision.date.isoformat() < (audit.record.date or ""):
            yield f"{pointer}/date", f"This lies before the test, which was on {audit.record.date}."
        clause = clauses.get(decision.clause)
        if clause is None:
            hint = suggestion(decision.clause, clauses)
            yield f"{pointer}/clause", f"There is no clause {quoted(decision.clause)}. {hint}"
        elif cause := _why_not_for_a_person(clause):
            yield f"{pointer}/clause", cause
        elif stated.format == FORM_FORMAT and not decision.findings:
            yield f"{pointer}/findings", "List the findings that this decides, or remove the entry."
        else:
            yield from _wrong_marks(decision, clause, pointer, clause_of_mark, decided)
            decided.update(decision.marks(clause))


def _why_not_for_a_person(clause: ClauseResult) -> str | None:
    if open_findings(clause):
        return None
    if clause.outcome == "review":
        return f"Clause {clause.id} rests on unconfirmed values. Give them with --set; no decision can."
    if clause.outcome in ("fail", "missing"):
        return f"Clause {clause.id} is '{clause.outcome}'. A decision can only close a 'review'."
    return None


def _wrong_marks(
    decision: StatedDecision, clause: ClauseResult, pointer: str, clause_of_mark: dict[str, str], decided: set[str]
) -> Iterator[Problem]:
    marks = decision.marks(clause)
    if decision.decision == "reject" and not clause_of_mark.keys() & marks:
        # An acceptance may lapse, since its findings then stay open. A lapsed rejection could end in "compliant".
        yield pointer, f"What this rejects is not found with the present rules and --set values. {_AGAIN}"
    if decision.findings is None:
        if decided.intersection(marks):
            yield f"{pointer}/clause", f"Clause {clause.id} is decided twice."
        return
    for index, mark in enumerate(marks):
        place = f"{pointer}/findings/{index}"
        if mark in decided:
            yield place, "This finding is decided twice."
        elif clause_of_mark.get(mark, clause.id) != clause.id:
            yield place, f"This finding belongs to clause {clause_of_mark[mark]}, and needs an entry for that clause."
