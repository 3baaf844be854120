"""Holds a session against a pack."""

from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from verifier.audit import model as a
from verifier.audit.cells import with_cells
from verifier.audit.verdict import roll_up
from verifier.basics.collector import collector_paused
from verifier.basics.message_text import capitalized, listing
from verifier.basics.recursion import room_to_recurse
from verifier.engine.derivation import InContext
from verifier.engine.evaluator import Evaluator, truth_of
from verifier.engine.evidence import evidence_for
from verifier.engine.explanation import explain_conditions
from verifier.engine.record_summary import record_summary
from verifier.engine.record_view import RecordView
from verifier.engine.statement_runner import StatementRunner
from verifier.engine.values import Interval, Unknown
from verifier.language import declarations as d
from verifier.language.diagnostics import RuleFault, rules_error
from verifier.language.expression_text import written
from verifier.language.fields_read import facts_read
from verifier.language.kinds import fact_terms
from verifier.language.pack import Pack
from verifier.record.session import blank_session
from verifier.record.session_data import Session
from verifier.version import __version__


def evaluator_for(pack: Pack, session: Session | None = None, *, explaining: bool = False) -> Evaluator:
    """Without a session, for what a pack can work out by itself."""
    session = session or blank_session()
    facts = fact_terms(pack)
    view = RecordView(session, facts, pack.additions)
    if problems := list(view.fact_problems()):
        raise view.session.document.error(problems)
    if any(len(trace.header.ranges) > 1 for trace in session.traces.values()):
        view = RecordView(_with_judged_frequencies(Evaluator(pack, view)), facts, pack.additions)
    return Evaluator(pack, view, explaining=explaining)


def _with_judged_frequencies(evaluator: Evaluator) -> Session:
    """The pack says which of a file's ranges fill in the record."""
    session = evaluator.view.session
    formula = evaluator.pack.program.formulas.get("judged_frequencies")
    if formula is None or formula.parameters:
        return session
    with running(formula.declaration.label, evaluator):
        span = evaluator.apply(formula, []).value
    return replace(session, judged_mhz=(span.low, span.high)) if isinstance(span, Interval) else session


@contextmanager
def running(label: str, evaluator: Evaluator) -> Iterator[None]:
    """Turns a rule's breakdown into an error that names the clause and the record."""
    try:
        with np.errstate(all="ignore"), room_to_recurse():
            yield
    except RuleFault as fault:
        file = evaluator.view.session.file
        raise rules_error([fault.diagnostic._replace(within=f"{label}, auditing {file}" if file else label)]) from None


@collector_paused()
def audit_session(session: Session, pack: Pack, *, exhibits: bool = False, explain: Container[str] = ()) -> a.Audit:
    """The findings of the clauses in `explain` get their derivations."""
    evaluator = evaluator_for(pack, session, explaining=any(number in explain for number in pack.clauses))
    audit = audit_with(evaluator, exhibits=exhibits, explain=explain)
    return with_cells(audit, session.document.find_cell)


def audit_with(evaluator: Evaluator, *, exhibits: bool = False, explain: Container[str] = ()) -> a.Audit:
    pack, session = evaluator.pack, evaluator.view.session
    grounds: set[str] = set()
    by_pack = pack_verdict(evaluator, grounds)
    is_out_of_scope = by_pack is not None and by_pack.verdict == "out_of_scope"
    clauses = []
    for clause in pack.clauses.values():
        if by_pack and is_out_of_scope:
            clauses.append(_result(clause, pack, [_not_applicable(clause, by_pack.reason)]))
        else:
            clauses.append(judge_clause(clause, evaluator, grounds, explaining=clause.name in explain))
    rolled_up = roll_up(clauses, by_pack)
    margin_db, at_mhz = _tightest(clause for clause in clauses if clause.about == "emission")
    return a.Audit(
        file=session.file,
        verdict=rolled_up.verdict,
        reason=rolled_up.reason,
        by_pack=by_pack,
        margin_db=margin_db,
        at_mhz=at_mhz,
        record=record_summary(session, evaluator.view.facts),
        pack=pack_summary(pack),
        rulings=[_ruling(setting) for setting in pack.settings if setting.name in grounds],
        version=__version__,
        clauses=clauses,
        exhibits=list(_exhibits(evaluator)) if exhibits and not is_out_of_scope else [],
    )


def pack_verdict(evaluator: Evaluator, grounds: set[str]) -> a.PackVerdict | None:
    """The verdict that the pack gives ahead of its clauses. While that cannot be told, none can be `compliant`."""
    pack, undecided = evaluator.pack, None
    for verdict in sorted(pack.verdicts, key=lambda each: each.name != "out_of_scope"):
        with running(verdict.label, evaluator):
            condition = evaluator.derive(pack.program.verdicts[verdict.name], {})
        grounds |= condition.grounds
        is_met, unconfirmed = truth_of(condition), sorted(condition.grounds & pack.unconfirmed)
        is_open = f"Whether the verdict is {verdict.name} is open"
        if isinstance(is_met, Unknown):
            undecided = a.PackVerdict(verdict="incomplete", reason=f"{is_open}: {is_met.absences[0].text}.")
        elif unconfirmed:
            reason = f"{is_open}: it rests on {listing(unconfirmed)}, unconfirmed. Give it with --set."
            undecided = a.PackVerdict(verdict="incomplete", reason=reason, is_unconfirmed=True)
        elif is_met:
            given: a.Verdict = "out_of_scope" if verdict.name == "out_of_scope" else "indicative"
            return a.PackVerdict(verdict=given, reason=verdict.reason)
    return undecided


def judge_clause(
    clause: d.Clause, evaluator: Evaluator, grounds: set[str], *, explaining: bool = False
) -> a.ClauseResult:
    """Adds what the result rests on to `grounds`."""
    runner = StatementRunner(evaluator, informative=clause.informative, explaining=explaining)
    with running(clause.label, evaluator):
        runner.run(evaluator.pack.program.clauses[clause.name])
        findings = runner.findings.finished()
        if not runner.findings.has_judged:
            findings.insert(0, _nothing_to_judge(clause, runner))
    grounds |= runner.grounds
    if evaluator.view.misspellings:
        findings = [*_unnoticed_misspellings(clause, evaluator, findings), *findings]
    return _result(clause, evaluator.pack, findings, runner)


def _unnoticed_misspellings(clause: d.Clause, evaluator: Evaluator, findings: list[a.Finding]) -> Iterator[a.Finding]:
    """A rule that lets a fact be absent would pass over its misspelt key in silence."""
    read = facts_read(evaluator.pack, clause)
    named = {finding.path for finding in findings}
    for slip in evaluator.view.misspellings:
        if slip.fact in read and slip.pointer not in named:
            message = f"{slip.text}, which this clause reads."
            outcome: a.Outcome = "warning" if clause.informative else "review"
            yield a.Finding(outcome=outcome, path=slip.pointer, message=message, rule=clause.span.place)


def _nothing_to_judge(clause: d.Clause, runner: StatementRunner) -> a.Finding:
    reason = clause.not_applicable
    if not reason:
        found = [each for guard in runner.why_not for each in evidence_for(InContext(guard), "the clause is for")]
        generated = "; and ".join(dict.fromkeys(evidence.text for evidence in found))
        reason = f"{capitalized(generated) or 'Nothing in the record falls under this clause'}."
    derivation = None
    if runner.explaining and runner.why_not:
        steps = explain_conditions(runner.why_not, runner.evaluator.pack)
        derivation = a.Step(text="What the clause applies to", place=clause.span.place, steps=steps)
    return _not_applicable(clause, reason, derivation)


def _not_applicable(clause: d.Clause, reason: str, derivation: a.Step | None = None) -> a.Finding:
    return a.Finding(outcome="not_applicable", path="", message=reason, rule=clause.span.place, derivation=derivation)


def _ruling(setting: d.Setting) -> a.Ruling:
    return a.Ruling(name=setting.name, value=written(setting.value) if setting.value else None, reason=setting.reason)


def _tightest(results: Iterable[a.Finding | a.ClauseResult]) -> tuple[float | None, float | None]:
    """The least margin and its frequency."""
    with_margin = (result for result in results if result.margin_db is not None)
    tightest = min(with_margin, key=lambda result: (result.margin_db or 0, result.at_mhz or 0), default=None)
    return (tightest.margin_db, tightest.at_mhz) if tightest else (None, None)


def _result(
    clause: d.Clause, pack: Pack, findings: list[a.Finding], runner: StatementRunner | None = None
) -> a.ClauseResult:
    margin_db, at_mhz = _tightest(findings)
    return a.ClauseResult(
        id=clause.name,
        title=clause.title,
        outcome=a.worst(finding.outcome for finding in findings),
        margin_db=margin_db,
        at_mhz=at_mhz,
        about="emission" if clause.about else "procedure",
        informative=clause.informative,
        summary=clause.summary,
        findings=findings,
        tables=(runner.figures.tables() or None) if runner else None,
        has_judged_levels=runner is not None and runner.has_judged_levels,
        rule=clause.span.place,
        rule_text=pack.clause_texts[clause.name],
    )


def _exhibits(evaluator: Evaluator) -> Iterator[a.Exhibit]:
    for exhibit in evaluator.pack.exhibits:
        runner = StatementRunner(evaluator)
        with running(exhibit.label, evaluator):
            runner.run(evaluator.pack.program.exhibits[exhibit.name])
            charts, tables = runner.figures.charts(), runner.figures.tables()
        if charts or tables:
            notes = [finding.message for finding in runner.findings.finished() if finding.outcome == "pass"]
            yield a.Exhibit(title=exhibit.title, charts=charts, tables=tables, notes=notes)


def pack_summary(pack: Pack) -> a.PackSummary:
    return a.PackSummary(
        name=pack.name,
        title=pack.title,
        sha256=pack.sha256,
        notice=pack.notice,
        decision_rule=pack.decision_rule,
        settings=pack.overrides,
    )
