"""`test`: holds a pack against its examples."""

from collections.abc import Container, Iterator

from verifier.audit.model import ClauseResult, Outcome
from verifier.basics.errors import RulesError
from verifier.basics.message_text import quoted
from verifier.editor_tools.dependencies import Dependencies
from verifier.editor_tools.diff import changed_clauses
from verifier.editor_tools.examples import Example, StatedExample
from verifier.engine.auditing import audit_with, judge_clause, pack_verdict, running
from verifier.engine.derivation import InContext
from verifier.engine.evaluator import Evaluator
from verifier.engine.evidence import evidence_for
from verifier.engine.judgement import holds
from verifier.engine.values import Unknown
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.checker import check_expression
from verifier.language.diagnostics import rules_error
from verifier.language.pack import Pack
from verifier.language.settings import with_settings

# Margins are typed to three decimals.
_MARGIN_TOLERANCE = 0.00051


def disagreements(example: Example, pack: Pack, only: Container[str] | None = None) -> Iterator[str]:
    """How the pack's audit differs from what the example expects. `only` limits the clauses that are tried."""
    stated = example.stated
    evaluator = Evaluator(with_settings(pack, stated.settings) if stated.settings else pack, example.view)
    try:
        yield from _of_conditions(example, evaluator)
        by_pack = pack_verdict(evaluator, set())
        if stated.verdict or (by_pack and by_pack.verdict == "out_of_scope"):
            audit = audit_with(evaluator)
            if stated.verdict not in (None, audit.verdict):
                held = [
                    f"{clause.id} is {clause.outcome}"
                    for clause in audit.clauses
                    if clause.outcome in ("fail", "missing", "review")
                ]
                yield f"The verdict is {audit.verdict}, expected {stated.verdict}. {', '.join(held)}".strip()
            results = (audit.clause(number) for number in stated.clauses)
        else:
            tried = (evaluator.pack.clauses[number] for number in stated.clauses if only is None or number in only)
            results = (judge_clause(clause, evaluator, set()) for clause in tried)
        for result in results:
            yield from _of_clause(stated, result)
    except RulesError as error:
        yield f"A rule broke: {' '.join(str(error).splitlines()[:2])}"


def _of_conditions(example: Example, evaluator: Evaluator) -> Iterator[str]:
    for condition in example.conditions:
        # Checked here again, since `mutate` changes the pack that it points into.
        checked, problems = check_expression(evaluator.pack, condition, "an example", is_condition=True)
        if problems:
            raise rules_error(problems)
        with running("an example", evaluator):
            derivation = evaluator.derive(checked, {})
            is_met = holds(derivation.value)
            texts = [each.text for each in evidence_for(InContext(derivation), "expected is")]
        if isinstance(is_met, Unknown):
            texts = [absence.text for absence in is_met.absences]
        if is_met is not True:
            yield f"{quoted(condition.span.text)} does not hold: {'; '.join(texts)}."


def _of_clause(stated: StatedExample, result: ClauseResult) -> Iterator[str]:
    number, messages = result.id, " ".join(finding.message for finding in result.findings).lower()
    if stated.expect.get(number, result.outcome) != result.outcome:
        yield f"{number} is {result.outcome}, expected {stated.expect[number]}. {result.findings[0].message}"
    if number in stated.margin and (
        result.margin_db is None or abs(result.margin_db - stated.margin[number]) > _MARGIN_TOLERANCE
    ):
        found = "no margin" if result.margin_db is None else f"the margin {result.margin_db:.3f} dB"
        yield f"{number} has {found}, expected {stated.margin[number]:g} dB."
    yield from (
        f"{number} does not say {quoted(text)}." for text in stated.says.get(number, ()) if text.lower() not in messages
    )
    yield from (
        f"{number} says {quoted(text)}." for text in stated.never_says.get(number, ()) if text.lower() in messages
    )


def never_seen(pack: Pack, examples: list[Example]) -> dict[str, list[str]]:
    """The clauses that no example expects to pass, to fail or to lack data, though their rules could."""
    seen = {(number, outcome) for example in examples for number, outcome in example.stated.expect.items()}
    dependencies = Dependencies(pack)
    gaps: dict[str, list[str]] = {"pass": [], "fail": [], "lack data": []}
    for number in changed_clauses(pack):
        clause = pack.clauses[number]
        rules = [pack.names[name] for name in dependencies.reached_from(clause) if isinstance(pack.names[name], d.Rule)]
        for gap, outcome in _possible(clause, rules).items():
            if (number, outcome) not in seen:
                gaps[gap].append(number)
    return gaps


def _possible(clause: d.Clause, rules: list[d.Declaration]) -> dict[str, Outcome]:
    """For a clause that cannot fail, its worst outcome counts as failing."""
    statements = [node for root in (clause, *rules) for node in s.walk(root) if isinstance(node, s.Demand | s.Say)]
    verbs = {getattr(statement, "otherwise", None) or statement.verb for statement in statements}
    possible: dict[str, Outcome] = {"pass": "pass"} if verbs - {"warn", "review", "remark"} else {}
    if clause.informative:
        return possible | ({"fail": "warning"} if verbs - {"note", "remark"} else {})
    worst: list[tuple[str, Outcome]] = [
        ("require", "fail"),
        ("review", "review"),
        ("recommend", "warning"),
        ("warn", "warning"),
    ]
    if failing := next((outcome for verb, outcome in worst if verb in verbs), None):
        possible["fail"] = failing
    # A clause that only doubts or warns may pass over an absent fact.
    can_lack = verbs & {"require", "need", "missing"} or not verbs & {"warn", "review"}
    reads_something = any(isinstance(node, s.Name | s.Apply) for node in s.walk(clause))
    return possible | ({"lack data": "missing"} if can_lack and reads_something else {})
