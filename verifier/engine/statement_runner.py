"""Runs the statements of a clause or an exhibit."""

from typing import NamedTuple

from verifier.audit.model import Outcome, Step, worst
from verifier.basics.message_text import listing
from verifier.engine.derivation import LEVELS_COMPARED, NO_GROUNDS, Derivation, Grounds, InContext
from verifier.engine.evaluator import Evaluator, Scope, broke_down, truth_of
from verifier.engine.evidence import Evidence, evidence_for
from verifier.engine.explanation import explain
from verifier.engine.figures import Figures
from verifier.engine.findings import Findings, Occasion, Subject, subject_within
from verifier.engine.judgement import holds
from verifier.engine.value_text import show
from verifier.engine.values import Breakdown, Items, Unknown, unknown_among
from verifier.language import checked as c
from verifier.language import syntax as s

_ASKS = {"require": "allowed is", "recommend": "recommended is", "need": "needed is"}
_IF_BROKEN: dict[str, Outcome] = {
    "require": "fail",
    "recommend": "warning",
    "need": "missing",
    "missing": "missing",
    "review": "review",
}
_SAYS: dict[str, Outcome] = {"note": "pass", "remark": "pass", "review": "review", "warn": "warning"}
# Their levels prove nothing of the object.
_BACKGROUNDS = ("/ambient/", "/noise_floor/")
_IF_UNKNOWN: dict[str, Outcome] = {"recommend": "warning", "warn": "warning", "remark": "not_applicable"}


class Context(NamedTuple):
    scope: Scope
    subject: Subject
    # What decided that these statements are reached.
    grounds: Grounds = NO_GROUNDS
    # The nearest condition among that.
    guard: Derivation | None = None

    def under(self, guard: Derivation) -> "Context":
        return Context(self.scope, self.subject, self.grounds | guard.grounds, guard)


class StatementRunner:
    def __init__(self, evaluator: Evaluator, *, informative: bool = False, explaining: bool = False) -> None:
        self.evaluator, self.explaining = evaluator, explaining
        self.findings = Findings(informative=informative)
        self.figures = Figures()
        # All that its findings rest on.
        self.grounds: set[str] = set()
        self.has_judged_levels = False
        # The conditions of `applies when` that did not hold.
        self.why_not: list[Derivation] = []

    def run(self, statements: c.Block, context: Context | None = None) -> None:
        context = context or Context({}, Subject())
        for statement in statements:
            try:
                context = self._carry_out(statement, context)
            except Breakdown as breakdown:
                raise broke_down(breakdown, statement.syntax) from None

    def _carry_out(self, statement: c.Statement, context: Context) -> Context:
        """Returns the context of the statements after it."""
        derive, scope = self.evaluator.derive, context.scope
        match statement:
            case c.Demand():
                self._demand(statement, context)
            case c.When():
                self._when(statement, context)
            case c.ForEach():
                self._for_each(statement, context)
            case c.Let():
                named = _named(statement.variable, derive(statement.value, scope))
                return context._replace(scope=scope | {statement.variable: named})
            case c.Apply():
                given = zip(statement.rule.parameters, statement.arguments, strict=True)
                inner = {parameter: _named(parameter, derive(argument, scope)) for parameter, argument in given}
                self.run(statement.rule.body, context._replace(scope=inner))
            case c.Following():
                return context._replace(grounds=context.grounds.union(ruling.key for ruling in statement.rulings))
            case c.Say():
                self._say(statement, context)
            case c.TableLine():
                values = [derive(value, scope).value for value in statement.values]
                self.figures.add_row(list(zip(statement.headings, values, strict=True)))
            case c.Chart():
                self.figures.start_chart(self._caption(statement.title, scope))
            case c.Plot():
                label = self._caption(statement.label, scope)
                self.figures.plot(statement.style, label, derive(statement.value, scope).value)
        return context

    def _when(self, when: c.When, context: Context) -> None:
        condition = self.evaluator.derive(when.condition, context.scope)
        is_met = truth_of(condition)
        if isinstance(is_met, Unknown):
            self._cannot_tell(is_met, when, context, condition)
        elif is_met:
            self.run(when.body, context.under(condition))
        else:
            if isinstance(when.syntax, s.Applies):
                self.why_not.append(condition)
            self._passed_over(when, context, condition)

    def _for_each(self, loop: c.ForEach, context: Context) -> None:
        selected = self.evaluator.derive(loop.selection, context.scope)
        items = selected.value
        doubt = items.unknown() if isinstance(items, Items) else items
        if isinstance(doubt, Unknown):
            self._cannot_tell(doubt, loop, context, selected)
        if not isinstance(items, Items):
            return
        variable, inner = loop.selection.variable, context.under(selected)
        reviews_before = self.findings.unconfirmed_count
        for member in items.members:
            scope = inner.scope | {variable: Derivation(variable, member)}
            subject = subject_within(inner.subject, variable.name, member)
            self.run(loop.body, Context(scope, subject, inner.grounds, inner.guard))
        # With another value the list might have had other entries, whether or not the condition stands here.
        if self.findings.unconfirmed_count == reviews_before:
            self._passed_over(loop, context, selected)

    def _demand(self, demand: c.Demand, context: Context) -> None:
        condition = self.evaluator.derive(demand.condition, context.scope)
        is_met = holds(condition.value)
        if isinstance(is_met, Unknown):
            self._cannot_tell(is_met, demand, context, condition)
            return
        reasons = evidence_for(InContext(condition), _ASKS[demand.verb])
        text = "; and ".join(dict.fromkeys(reason.text for reason in reasons)) + "."
        if demand.advice and not is_met:
            text += f" {self._caption(demand.advice, context.scope)}"
        tightest = min(reasons, key=lambda reason: (reason.margin_db is None, reason.margin_db or 0))
        has_margin_of_object = tightest.margin_db is not None and not tightest.path.startswith(_BACKGROUNDS)
        if demand.verb != "recommend" and (has_margin_of_object or LEVELS_COMPARED in condition.grounds):
            self.has_judged_levels = True
        outcome = "pass" if is_met else _IF_BROKEN[demand.otherwise or demand.verb]
        self._report(outcome, tightest._replace(text=text), demand, context, [condition])

    def _say(self, say: c.Say, context: Context) -> None:
        parts = self._parts(say.sentence, context.scope)
        values = [part for part in parts if isinstance(part, Derivation)]
        unknown = unknown_among(part.value for part in values)
        if unknown is not None:
            self._cannot_tell(unknown, say, context, *values)
            return
        text = "".join(part if isinstance(part, str) else show(part.value) for part in parts)
        shown = [context.guard, *values] if context.guard else values
        self._report(_SAYS[say.verb], Evidence(text, is_remark=say.verb == "remark"), say, context, shown)

    def _report(
        self,
        outcome: Outcome,
        evidence: Evidence,
        statement: c.Statement,
        context: Context,
        decided_by: list[Derivation],
    ) -> None:
        grounds = context.grounds.union(*(part.grounds for part in decided_by))
        self.grounds |= grounds
        unconfirmed = () if evidence.is_remark else tuple(sorted(grounds & self.evaluator.pack.unconfirmed))
        if unconfirmed and outcome != "warning":
            hint = f"This rests on {listing(unconfirmed)}, unconfirmed. Look it up, then give it with --set."
            outcome, evidence = "review", evidence._replace(text=f"{evidence.text} {hint}")
        self.findings.add(outcome, evidence, self._occasion(statement, context, decided_by), unconfirmed)

    def _passed_over(self, guard: c.When | c.ForEach, context: Context, condition: Derivation) -> None:
        """What was left unasked on the strength of an unconfirmed value is not settled either."""
        is_unconfirmed = not condition.grounds.isdisjoint(self.evaluator.pack.unconfirmed)
        if not (is_unconfirmed or LEVELS_COMPARED in condition.grounds) or _at_stake(guard) != "missing":
            return
        if LEVELS_COMPARED in condition.grounds:
            self.has_judged_levels = True
        if is_unconfirmed:
            self._report("pass", Evidence("a condition leaves requirements unasked."), guard, context, [condition])

    def _cannot_tell(self, unknown: Unknown, statement: c.Statement, context: Context, *parts: Derivation) -> None:
        outcome = _at_stake(statement)
        if outcome != "not_applicable":
            self.grounds.update(context.grounds, *(part.grounds for part in parts))
            self.findings.add_unknown(outcome, unknown, self._occasion(statement, context, list(parts)))

    def _occasion(self, statement: c.Statement, context: Context, decided_by: list[Derivation]) -> Occasion:
        derivation: Step | None = None
        if self.explaining:
            derivation = explain(statement, decided_by, context.grounds, self.evaluator.pack)
        return Occasion(context.subject, statement.syntax.span, derivation)

    def _parts(self, sentence: c.Sentence, scope: Scope) -> list[str | Derivation]:
        return [part if isinstance(part, str) else self.evaluator.derive(part, scope) for part in sentence.parts]

    def _caption(self, sentence: c.Sentence, scope: Scope) -> str:
        return "".join(part if isinstance(part, str) else show(part.value) for part in self._parts(sentence, scope))


def _named(variable: c.Variable, value: Derivation) -> Derivation:
    return Derivation(variable, value.value, (value,))


def _at_stake(statement: c.Statement) -> Outcome:
    """The outcome when it cannot be told whether this statement, and all under it, holds."""
    match statement:
        case c.Demand() | c.Say():
            return _IF_UNKNOWN.get(statement.verb, "missing")
        case c.When() | c.ForEach():
            return worst(map(_at_stake, statement.body))
        case c.Apply():
            return worst(map(_at_stake, statement.rule.body))
    return "not_applicable"
