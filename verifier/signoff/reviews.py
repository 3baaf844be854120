"""A person's decisions on `review` findings, bound to the record and data that they were made on."""

import json
import os
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from verifier.audit.model import Audit, ClauseResult, Decision, Finding, roll_up, worst
from verifier.basics.files import read_bytes
from verifier.basics.message_text import listing, printable, quoted, suggestion
from verifier.record.document import Document, Problem
from verifier.record.fields import Date, Id, Strict, Text, Word
from verifier.record.validation import read_document, validate


class StatedDecision(Strict):
    clause: Id
    decision: Annotated[Literal["accept", "reject"], Word]
    name: Id
    date: Date
    reason: Id


class ReviewFile(Strict):
    format: Literal["j551-reviews/1"]
    record_sha256: Text
    data_files: dict[Text, Text] = Field(default_factory=dict)
    # The pack's name, not its hash: a decision outlives a release that rewords a rule.
    pack: Text | None = None
    decisions: list[StatedDecision]


class Reviews(NamedTuple):
    content: ReviewFile
    document: Document


def load_reviews(path: str | os.PathLike[str]) -> Reviews:
    document = read_document(read_bytes(Path(path)), os.fspath(path))
    return Reviews(validate(ReviewFile, document), document)


def _is_open(finding: Finding) -> bool:
    return finding.outcome == "review" and not finding.unconfirmed


def open_clauses(audit: Audit) -> list[ClauseResult]:
    return [clause for clause in audit.clauses if any(map(_is_open, clause.findings))]


def reviewed(audit: Audit, reviews: Reviews) -> Audit:
    if problems := list(_staleness(audit, reviews.content)) or list(_misplaced(audit, reviews.content)):
        raise reviews.document.error(problems)
    decisions = {
        stated.clause: Decision.model_validate(stated.model_dump(mode="json")) for stated in reviews.content.decisions
    }
    clauses = [_decided(clause, decisions[clause.id]) if clause.id in decisions else clause for clause in audit.clauses]
    return audit.model_copy(update={"clauses": clauses, "verdict": audit.verdict if audit.reason else roll_up(clauses)})


def _staleness(audit: Audit, stated: ReviewFile) -> Iterator[Problem]:
    again = "Review it again: 'j551-record review' writes a new form."
    if stated.record_sha256.lower() != audit.record.sha256:
        yield "/record_sha256", f"These decisions are stale: the record has changed, or is another one. {again}"
        return
    now, then = audit.record.data_files, stated.data_files
    if changed := sorted(name for name in {*now, *then} if now.get(name) != then.get(name, "").lower()):
        yield "/data_files", f"These decisions are stale: {listing(map(quoted, changed), most=6)} changed. {again}"
    if stated.pack not in (None, audit.pack.name):
        yield "/pack", f"These decisions were made under {quoted(stated.pack)}, not {quoted(audit.pack.name)}. {again}"


def _misplaced(audit: Audit, stated: ReviewFile) -> Iterator[Problem]:
    clauses, waiting, seen = {clause.id: clause for clause in audit.clauses}, open_clauses(audit), set()
    for index, decision in enumerate(stated.decisions):
        pointer, clause = f"/decisions/{index}/clause", clauses.get(decision.clause)
        if clause is None:
            yield pointer, f"There is no clause {quoted(decision.clause)}. {suggestion(decision.clause, clauses)}"
        elif clause.id in seen:
            yield pointer, f"Clause {clause.id} is decided twice."
        elif clause not in waiting and clause.outcome == "review":
            yield pointer, f"Clause {clause.id} rests on unconfirmed values. Give them with --set; no decision can."
        elif clause not in waiting:
            yield pointer, f"Clause {clause.id} is '{clause.outcome}'. A decision can only close a 'review'."
        if decision.date.isoformat() < (audit.record.date or ""):
            yield f"/decisions/{index}/date", f"This lies before the test, which was on {audit.record.date}."
        seen.add(decision.clause)


def _decided(clause: ClauseResult, decision: Decision) -> ClauseResult:
    outcome, verb = ("pass", "Accepted") if decision.decision == "accept" else ("fail", "Rejected")
    said = f"{verb} by {decision.name} on {decision.date}."
    findings = [
        finding.model_copy(update={"outcome": outcome, "message": f"{finding.message} {said}"})
        if _is_open(finding)
        else finding
        for finding in clause.findings
    ]
    return clause.model_copy(
        update={"findings": findings, "outcome": worst(each.outcome for each in findings), "review": decision}
    )


def blank_form(audit: Audit) -> str:
    """A review file with the hashes filled in and every decision left to the reviewer."""
    lines = [
        "format: j551-reviews/1",
        f'record_sha256: "{audit.record.sha256}"',
        f"data_files:{'' if audit.record.data_files else ' {}'}",
        *(f'  {json.dumps(name, ensure_ascii=False)}: "{digest}"' for name, digest in audit.record.data_files.items()),
        f"pack: {json.dumps(audit.pack.name, ensure_ascii=False)}",
        "decisions:",
    ]
    for clause in open_clauses(audit):
        for finding in filter(_is_open, clause.findings):
            lines += textwrap.wrap(printable(finding.message), 80, initial_indent="  # ", subsequent_indent="  #   ")
        lines += [
            f'  - clause: "{clause.id}"',
            "    decision:  # accept or reject",
            "    name:",
            "    date:  # YYYY-MM-DD",
            '    reason: ""  # keep the quotes',
        ]
    return "\n".join([*lines, ""])
