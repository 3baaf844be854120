"""Which findings a person can decide, and the mark by which a form names each."""

import hashlib
import json
from collections.abc import Iterable

from verifier.audit.model import Audit, ClauseResult, Finding
from verifier.audit.subjects import said_of

_MARK_LENGTH = 12


def is_open(finding: Finding) -> bool:
    return finding.outcome == "review" and not finding.unconfirmed


def open_clauses(audit: Audit) -> list[ClauseResult]:
    return [clause for clause in audit.clauses if any(map(is_open, clause.findings))]


def by_statement(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Groups those that say the same of different subjects."""
    groups: dict[tuple[str, bool], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((_statement(finding), bool(finding.subjects)), []).append(finding)
    return list(groups.values())


def said_once(findings: Iterable[Finding]) -> list[str]:
    """A message for each statement, with every subject named, however many there are."""
    messages = []
    for group in by_statement(findings):
        subjects = [subject for finding in group for subject in finding.subjects]
        messages.append(said_of(subjects, _statement(group[0])))
    return messages


def evidence_on(clause: ClauseResult, findings: list[Finding]) -> list[Finding]:
    """What the clause remarks of the same runs or other subjects."""
    subjects = {subject for finding in findings for subject in finding.subjects}
    return [other for other in clause.findings if other.remark and subjects.intersection(other.subjects)]


def mark_of(clause: ClauseResult, finding: Finding) -> str:
    """Covers all that the reviewer reads, but not the rule's line, which any edit of a pack moves.

    Filled-in forms hold these marks, so the recipe must never change.
    """
    evidence = sorted(map(_words, evidence_on(clause, [finding])))
    seen = [clause.id, finding.path, sorted(finding.subjects), _words(finding), *evidence]
    return hashlib.sha256(json.dumps(seen).encode()).hexdigest()[:_MARK_LENGTH]


def open_findings(clause: ClauseResult) -> dict[str, Finding]:
    return {mark_of(clause, finding): finding for finding in clause.findings if is_open(finding)}


def _statement(finding: Finding) -> str:
    return finding.statement or finding.message


def _words(finding: Finding) -> list[str]:
    return _statement(finding).casefold().split()
