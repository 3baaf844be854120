"""`impact`: what becomes of a stored record under other rules."""

from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from verifier.audit.model import ClauseResult, Finding
from verifier.editor_tools.dependencies import clause_name, paired_clauses
from verifier.engine.auditing import audit_session
from verifier.language.pack import Pack
from verifier.record.session import load_session
from verifier.render.presentation import decibels

_MOST_REASONS = 3
_NEEDS_ACTION = ("fail", "missing", "review", "warning")


class ClauseChange(NamedTuple):
    clause: str
    change: str
    # What the new rules find that the old did not.
    reasons: list[str]


class Impact(NamedTuple):
    file: str
    old_verdict: str
    new_verdict: str
    changes: list[ClauseChange]
    # Clauses that only one of the packs has, and that need no more than their number.
    also_met: list[str]
    no_longer_asked: list[str]


def impact_on(old: Pack, new: Pack, data_root: Path | None, path: str) -> Impact:
    # A record may use words or units that only one of the two packs adds.
    session = load_session(path, data_root, old.additions.joined(new.additions))
    before, after = audit_session(session, old), audit_session(session, new)
    ranked, also_met, no_longer_asked = [], [], []
    for was, number in paired_clauses(old, new):
        old_result = before.clause(was) if was else None
        new_result = after.clause(number) if number else None
        if old_result is None and new_result and _is_plain_pass(new_result):
            also_met.append(new_result.id)
        elif new_result is None and old_result and _is_plain_pass(old_result):
            no_longer_asked.append(old_result.id)
        elif change := _change(old_result, new_result):
            ranked.append((_urgency(change, new_result), change))
    changes = [change for _, change in sorted(ranked, key=itemgetter(0))]
    return Impact(path, before.verdict, after.verdict, changes, also_met, no_longer_asked)


def _is_plain_pass(clause: ClauseResult) -> bool:
    """The margin of an emission is worth a line, even where it passes."""
    return clause.outcome == "pass" and (clause.about != "emission" or clause.margin_db is None)


def _urgency(change: ClauseChange, new: ClauseResult | None) -> int:
    """What the laboratory must do differently comes first, and the worst of it at the top."""
    if change.reasons and new and new.outcome in _NEEDS_ACTION:
        return _NEEDS_ACTION.index(new.outcome)
    return len(_NEEDS_ACTION)


def _state(clause: ClauseResult | None, absent: str) -> str:
    if not clause:
        return absent
    return clause.outcome.replace("_", " ") + (
        f" ({decibels(clause.margin_db)})" if clause.margin_db is not None else ""
    )


def _change(old: ClauseResult | None, new: ClauseResult | None) -> ClauseChange | None:
    old_outcome, old_margin = (old.outcome, old.margin_db) if old else ("not_applicable", None)
    new_outcome, new_margin = (new.outcome, new.margin_db) if new else ("not_applicable", None)
    known = {finding.message for finding in old.findings} if old else set()
    found = new.findings if new else []
    fresh = [finding for finding in found if finding.outcome in _NEEDS_ACTION and finding.message not in known]
    if old_outcome == new_outcome:
        # The two margins tell all that there is to tell.
        fresh = [finding for finding in fresh if finding.margin_db is None]
        if old_margin == new_margin and not fresh:
            return None
    name = clause_name(old.id if old else None, new.id if new else None)
    title = next(clause.title for clause in (new, old) if clause)
    return ClauseChange(f"{name} {title}", f"{_state(old, 'new')} → {_state(new, 'dropped')}", _reasons(fresh))


def _reasons(findings: list[Finding]) -> list[str]:
    """Every fact that is lacking, with its place in the record, and the first few of the other findings."""
    # Four runs that lack the same fact are one thing to do.
    alike: dict[str, list[Finding]] = {}
    for finding in findings:
        alike.setdefault(finding.message.partition(": ")[2] or finding.message, []).append(finding)
    lacking, others = [], []
    for first, *rest in alike.values():
        reason = first.message + (f" The same for {len(rest)} more." if rest else "")
        if first.outcome == "missing" and first.margin_db is None:
            lacking.append(f"{reason} At {first.path}" if first.path else reason)
        else:
            others.append(reason)
    more = [f"And {len(others) - _MOST_REASONS} more."] if others[_MOST_REASONS:] else []
    return others[:_MOST_REASONS] + more + lacking
