"""Applies a person's decisions to the `review` findings that they were made on, and to no others."""

from verifier.audit.model import Audit, ClauseResult, Decision, Finding, worst
from verifier.audit.verdict import roll_up
from verifier.signoff.findings import is_open, mark_of, open_findings, said_once
from verifier.signoff.review_file import Reviews, StatedDecision, require_fit


def reviewed(audit: Audit, reviews: Reviews) -> Audit:
    require_fit(audit, reviews)
    clauses = [_decided(clause, reviews.content.decisions) for clause in audit.clauses]
    rolled_up = roll_up(clauses, audit.by_pack)
    return audit.model_copy(update={"clauses": clauses, "verdict": rolled_up.verdict, "reason": rolled_up.reason})


def _decided(clause: ClauseResult, all_stated: list[StatedDecision]) -> ClauseResult:
    decisions = []
    decision_on: dict[str, Decision] = {}
    for stated in all_stated:
        if stated.clause == clause.id:
            decision = _decision(stated, clause)
            decisions.append(decision)
            decision_on |= dict.fromkeys(stated.marks(clause), decision)
    if not decisions:
        return clause
    findings = [_closed(finding, decision_on.get(mark_of(clause, finding))) for finding in clause.findings]
    in_force = [decision for decision in decisions if decision.findings]
    rejections = [decision for decision in in_force if decision.decision == "reject"]
    return clause.model_copy(
        update={
            "findings": findings,
            "outcome": worst(finding.outcome for finding in findings),
            "review": next(iter(rejections or in_force), None),
            "reviews": decisions,
        }
    )


def _decision(stated: StatedDecision, clause: ClauseResult) -> Decision:
    waiting = open_findings(clause)
    marks = list(dict.fromkeys(stated.marks(clause)))
    covered = [waiting[mark] for mark in marks if mark in waiting]
    return Decision(
        clause=stated.clause,
        decision=stated.decision,
        name=stated.name,
        date=stated.date.isoformat(),
        reason=stated.reason,
        findings=said_once(covered),
        bound=stated.findings is not None,
        lapsed=len(marks) - len(covered),
    )


def _closed(finding: Finding, decision: Decision | None) -> Finding:
    if decision is None or not is_open(finding):
        return finding
    is_accepted = decision.decision == "accept"
    said = f"{'Accepted' if is_accepted else 'Rejected'} by {decision.name} on {decision.date}."
    return finding.model_copy(
        update={
            "outcome": "pass" if is_accepted else "fail",
            "message": f"{finding.message} {said}",
            "statement": f"{finding.statement} {said}" if finding.statement else "",
        }
    )
