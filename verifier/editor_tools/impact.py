"""`impact`: what becomes of a stored record under other rules."""

from pathlib import Path
from typing import NamedTuple

from verifier.audit.model import ClauseResult
from verifier.editor_tools.dependencies import clause_name, paired_clauses
from verifier.engine.auditing import audit_session
from verifier.language.pack import Pack, words_added_by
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


def impact_on(old: Pack, new: Pack, data_root: Path | None, path: str) -> Impact:
    # A record may use words that only one of the two packs adds.
    session = load_session(path, data_root, words_added_by([*old.names.values(), *new.names.values()]))
    before, after = audit_session(session, old), audit_session(session, new)
    changes = (
        _change(before.clause(was) if was else None, after.clause(number) if number else None)
        for was, number in paired_clauses(old, new)
    )
    # What the laboratory must do differently comes first.
    return Impact(path, before.verdict, after.verdict, sorted(filter(None, changes), key=lambda each: not each.reasons))


def _state(clause: ClauseResult | None, absent: str) -> str:
    if not clause:
        return absent
    return clause.outcome.replace("_", " ") + (
        f" ({decibels(clause.margin_db)})" if clause.margin_db is not None else ""
    )


def _change(old: ClauseResult | None, new: ClauseResult | None) -> ClauseChange | None:
    results = [(clause.outcome, clause.margin_db) if clause else ("not_applicable", None) for clause in (old, new)]
    known = {finding.message for finding in old.findings} if old else set()
    fresh = (
        [finding for finding in new.findings if finding.outcome in _NEEDS_ACTION and finding.message not in known]
        if new
        else []
    )
    if results[0][0] == results[1][0]:
        # The two margins tell all that there is to tell.
        fresh = [finding for finding in fresh if finding.margin_db is None]
    if results[0] == results[1] and not fresh:
        return None
    # Four runs that lack the same fact are one thing to do.
    alike: dict[str, list[str]] = {}
    for finding in fresh:
        alike.setdefault(finding.message.partition(": ")[2] or finding.message, []).append(finding.message)
    reasons = [first + (f" The same for {len(others)} more." if others else "") for first, *others in alike.values()]
    more = [f"And {len(reasons) - _MOST_REASONS} more."] if reasons[_MOST_REASONS:] else []
    name = clause_name(old.id if old else None, new.id if new else None)
    title = next(clause.title for clause in (new, old) if clause)
    return ClauseChange(
        f"{name} {title}", f"{_state(old, 'new')} → {_state(new, 'dropped')}", reasons[:_MOST_REASONS] + more
    )
