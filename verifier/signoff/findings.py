"""Which findings a person can decide, and the mark by which a form names each."""

import hashlib
import json

from verifier.audit.model import Audit, ClauseResult, Finding
from verifier.audit.subjects import said_of

_MARK_LENGTH = 12


def is_open(finding: Finding) -> bool:
    return finding.outcome == "review" and not finding.unconfirmed


def open_clauses(audit: Audit) -> list[ClauseResult]:
    return [clause for clause in audit.clauses if any(map(is_open, clause.findings))]


def in_full(finding: Finding) -> str:
    """Its message with every subject named, however many there are."""
    return said_of(finding.subjects, finding.statement or finding.message)


def mark_of(clause: ClauseResult, finding: Finding) -> str:
    """Covers all that the reviewer reads, but not the rule's line, which any edit of a pack moves.

    Filled-in forms hold these marks, so the recipe must never change.
    """
    words = (finding.statement or finding.message).casefold().split()
    seen = [clause.id, finding.path, sorted(finding.subjects), words]
    return hashlib.sha256(json.dumps(seen).encode()).hexdigest()[:_MARK_LENGTH]


def open_findings(clause: ClauseResult) -> dict[str, Finding]:
    return {mark_of(clause, finding): finding for finding in clause.findings if is_open(finding)}
