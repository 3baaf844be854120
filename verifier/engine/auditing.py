"""Holds a session against a pack."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np

from verifier.audit import model as a
from verifier.basics.message_text import capitalized
from verifier.engine.evaluator import Evaluator
from verifier.engine.record_summary import record_summary
from verifier.engine.statements import Runner
from verifier.engine.values import Unknown
from verifier.engine.world import World
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Slip, rules_error
from verifier.language.expression_text import written
from verifier.language.pack import Pack
from verifier.language.types import term_of_fact
from verifier.record.session import Session, blank_session
from verifier.version import __version__


def evaluator_for(pack: Pack, session: Session | None = None) -> Evaluator:
    """Without a session, for what a pack can work out by itself."""
    world = World(session or blank_session(), {fact.name: term_of_fact(fact) for fact in pack.facts})
    if problems := list(world.fact_problems()):
        raise world.session.document.error(problems)
    return Evaluator(pack, world)


@contextmanager
def running(label: str, evaluator: Evaluator) -> Iterator[None]:
    """Turns a rule's breakdown into an error that names the clause and the record."""
    try:
        with np.errstate(all="ignore"):
            yield
    except Slip as slip:
        file = evaluator.world.session.file
        raise rules_error([slip.diagnostic._replace(within=f"{label}, auditing {file}" if file else label)]) from None


def audit_session(session: Session, pack: Pack, *, exhibits: bool = False) -> a.Audit:
    evaluator, used = evaluator_for(pack, session), set[str]()
    declared, reason = declared_verdict(evaluator)
    used |= evaluator.used
    if declared == "out_of_scope":
        clauses = [_result(clause, pack, [_not_applicable(clause, reason or "")]) for clause in pack.clauses.values()]
    else:
        clauses = [judge_clause(clause, evaluator, used) for clause in pack.clauses.values()]
    verdict = a.roll_up(clauses)
    if declared == "incomplete" and verdict != "compliant":
        declared = reason = None
    tightest = _tightest(clause for clause in clauses if clause.about == "emission")
    return a.Audit(
        file=session.file,
        verdict=declared or verdict,
        reason=reason,
        margin_db=tightest[0],
        at_mhz=tightest[1],
        record=record_summary(session),
        pack=pack_summary(pack),
        rulings=[
            a.Ruling(name=setting.name, value=written(setting.value) if setting.value else None, reason=setting.reason)
            for setting in pack.settings
            if setting.name in used
        ],
        version=__version__,
        clauses=clauses,
        exhibits=list(_exhibits(evaluator)) if exhibits and declared != "out_of_scope" else [],
    )


def declared_verdict(evaluator: Evaluator) -> tuple[a.Verdict | None, str | None]:
    """The verdict that the pack gives ahead of its clauses. While that cannot be told, none can be `compliant`."""
    undecided: tuple[a.Verdict | None, str | None] = None, None
    for verdict in sorted(evaluator.pack.verdicts, key=lambda each: each.name != "out_of_scope"):
        with running(verdict.label, evaluator):
            holds = evaluator.truth(verdict.condition, {})
        if isinstance(holds, Unknown):
            undecided = "incomplete", f"Whether the verdict is {verdict.name} is open: {holds.absences[0].text}."
        elif holds:
            return "out_of_scope" if verdict.name == "out_of_scope" else "indicative", verdict.reason
    return undecided


def judge_clause(clause: d.Clause, evaluator: Evaluator, used: set[str]) -> a.ClauseResult:
    runner = Runner(evaluator, informative=clause.informative)
    with running(clause.label, evaluator):
        runner.run(clause.body)
    used |= runner.used
    findings = runner.findings.finished()
    if not runner.findings.has_judged:
        generated = "; and ".join(dict.fromkeys(evidence.text for evidence in runner.why_not))
        reason = (
            clause.not_applicable or f"{capitalized(generated) or 'Nothing in the record falls under this clause'}."
        )
        findings.insert(0, _not_applicable(clause, reason))
    return _result(clause, evaluator.pack, findings, runner.figures.tables())


def _not_applicable(clause: d.Clause, reason: str) -> a.Finding:
    return a.Finding(outcome="not_applicable", path="", message=reason, rule=clause.span.place)


def _tightest(results: Iterable[a.Finding | a.ClauseResult]) -> tuple[float | None, float | None]:
    margins = [(result.margin_db, result.at_mhz) for result in results if result.margin_db is not None]
    return min(margins, key=lambda margin: (margin[0], margin[1] or 0), default=(None, None))


def _result(clause: d.Clause, pack: Pack, findings: list[a.Finding], tables: Iterable[a.Table] = ()) -> a.ClauseResult:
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
        tables=list(tables) or None,
        rule=clause.span.place,
        rule_text="\n\n".join(dict.fromkeys(_texts(clause, clause.body, pack))),
    )


def _texts(holder: d.Declaration | None, body: tuple[s.Statement, ...], pack: Pack) -> Iterator[str]:
    """A clause's text, and that of the rules it applies."""
    if holder:
        yield holder.span.text
    for statement in body:
        rule = pack.names[statement.name] if isinstance(statement, s.Apply) else None
        if inner := getattr(rule or statement, "body", ()):
            yield from _texts(rule, inner, pack)


def _exhibits(evaluator: Evaluator) -> Iterator[a.Exhibit]:
    for exhibit in evaluator.pack.exhibits:
        runner = Runner(evaluator)
        with running(exhibit.label, evaluator):
            runner.run(exhibit.body)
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
