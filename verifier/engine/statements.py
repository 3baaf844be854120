"""Runs the statements of a clause or an exhibit."""

from collections.abc import Iterable
from typing import NamedTuple

from verifier.audit.model import Outcome, worst
from verifier.basics.message_text import listing
from verifier.engine.evaluator import Evaluator, Scope
from verifier.engine.evidence import Evidence, Judge, path_of
from verifier.engine.figures import Figures
from verifier.engine.findings import Findings, Subject
from verifier.engine.phrases import show
from verifier.engine.things import Thing
from verifier.engine.values import Breakdown, Items, Unknown, Value, unknown_among
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Slip

_ASKS = {"require": "allowed is", "recommend": "recommended is", "need": "needed is"}
_IF_BROKEN: dict[str, Outcome] = {
    "require": "fail",
    "recommend": "warning",
    "need": "missing",
    "missing": "missing",
    "review": "review",
}
_SAYS: dict[str, Outcome] = {"note": "pass", "remark": "pass", "review": "review", "warn": "warning"}
_IF_UNKNOWN: dict[str, Outcome] = {"recommend": "warning", "warn": "warning", "remark": "not_applicable"}


class Context(NamedTuple):
    scope: Scope
    subject: Subject
    # The rulings and parameters that decided that these statements are reached.
    used: frozenset[str]


class Runner:
    def __init__(self, evaluator: Evaluator, *, informative: bool = False) -> None:
        self.evaluator = evaluator
        self.findings = Findings(informative=informative)
        self.figures = Figures()
        self.used: set[str] = set()
        self.why_not: list[Evidence] = []

    def run(self, statements: tuple[s.Statement, ...], context: Context | None = None) -> None:
        context = context or Context({}, Subject(), frozenset())
        for index, statement in enumerate(statements):
            self.evaluator.used = set(context.used)
            try:
                if isinstance(statement, s.Applies):
                    if not self._applies(statement, statements[index + 1 :], context):
                        return
                    context = self._within(context)
                elif isinstance(statement, s.Let):
                    value = self.evaluator.value(statement.value, context.scope)
                    context = self._within(context, {statement.name: value})
                elif isinstance(statement, s.Following):
                    self.evaluator.used.update(ruling.name for ruling in statement.rulings)
                    context = self._within(context)
                else:
                    self._carry_out(statement, context)
            except Breakdown as breakdown:
                raise Slip(statement.span, str(breakdown), "Guard it with a condition, or correct the rule.") from None

    def _within(self, context: Context, names: Scope | None = None) -> Context:
        return Context(context.scope | (names or {}), context.subject, frozenset(self.evaluator.used))

    def _carry_out(self, statement: s.Statement, context: Context) -> None:
        evaluator, scope = self.evaluator, context.scope
        match statement:
            case s.Demand():
                self._demand(statement, context)
            case s.ForEach():
                self._for_each(statement, context)
            case s.When():
                holds = evaluator.truth(statement.condition, scope)
                if isinstance(holds, Unknown):
                    self._cannot_tell(holds, statement, statement.body, context)
                elif holds:
                    self.run(statement.body, self._within(context))
                else:
                    self._passed_over(statement, statement.body, context)
            case s.Apply():
                rule = evaluator.pack.names[statement.name]
                assert isinstance(rule, d.Rule)
                arguments = [evaluator.value(argument, scope) for argument in statement.arguments]
                inner = dict(zip(rule.parameters, arguments, strict=True))
                self.run(rule.body, self._within(context)._replace(scope=inner))
            case s.Say():
                text = self._sentence(statement.sentence, scope)
                if isinstance(text, Unknown):
                    self._cannot_tell(text, statement, [statement], context)
                else:
                    self._report(
                        _SAYS[statement.verb], Evidence(text, is_remark=statement.verb == "remark"), statement, context
                    )
            case s.Row():
                self.figures.add_row([(cell.heading, evaluator.value(cell.value, scope)) for cell in statement.cells])
            case s.Chart():
                self.figures.start_chart(self._caption(statement.title, scope))
            case s.Plot():
                label = self._caption(statement.label, scope)
                self.figures.plot(statement.style, label, evaluator.value(statement.value, scope))

    def _applies(self, statement: s.Applies, rest: Iterable[s.Statement], context: Context) -> bool:
        holds = self.evaluator.truth(statement.condition, context.scope)
        if isinstance(holds, Unknown):
            self._cannot_tell(holds, statement, rest, context)
        elif not holds:
            self.why_not += Judge(self.evaluator, "the clause is for").judge(statement.condition, context.scope)[1]
            self._passed_over(statement, rest, context)
        return holds is True

    def _for_each(self, loop: s.ForEach, context: Context) -> None:
        items = self.evaluator.select(loop.binding, context.scope)
        if isinstance(items, Unknown):
            self._cannot_tell(items, loop, loop.body, context)
            return
        context, name = self._within(context), loop.binding.name
        if (doubt := items.doubt) is not None:
            self._cannot_tell(doubt, loop, loop.body, context)
        if loop.binding.condition:
            self._passed_over(loop, loop.body, context)
        for member in items.members:
            subject = _subject(context.subject, name, member)
            self.run(loop.body, Context(context.scope | {name: member}, subject, context.used))

    def _demand(self, demand: s.Demand, context: Context) -> None:
        holds, reasons = Judge(self.evaluator, _ASKS[demand.verb]).judge(demand.condition, context.scope)
        if isinstance(holds, Unknown):
            self._cannot_tell(holds, demand, [demand], context)
            return
        text = "; and ".join(dict.fromkeys(reason.text for reason in reasons)) + "."
        if demand.advice and not holds:
            text += f" {self._caption(demand.advice, context.scope)}"
        tightest = min(
            reasons, key=lambda reason: (reason.margin_db is None, reason.margin_db or 0), default=Evidence("")
        )
        outcome = "pass" if holds else _IF_BROKEN[demand.otherwise or demand.verb]
        self._report(outcome, tightest._replace(text=text), demand, context)

    def _report(self, outcome: Outcome, evidence: Evidence, statement: s.Statement, context: Context) -> None:
        self.used |= self.evaluator.used
        self.findings.has_judged |= not evidence.is_remark
        unconfirmed = () if evidence.is_remark else tuple(sorted(self.evaluator.used & self.evaluator.unconfirmed))
        if unconfirmed and outcome != "warning":
            hint = f"This rests on {listing(unconfirmed)}, unconfirmed. Look it up, then give it with --set."
            outcome, evidence = "review", evidence._replace(text=f"{evidence.text} {hint}")
        self.findings.add(outcome, evidence, context.subject, statement.span, unconfirmed)

    def _passed_over(self, guard: s.Statement, skipped: Iterable[s.Statement], context: Context) -> None:
        """What was left unasked on the strength of an unconfirmed value is not settled either."""
        if (self.evaluator.used - context.used) & self.evaluator.unconfirmed and self._at_stake(skipped) == "missing":
            self._report("pass", Evidence("a condition leaves requirements unasked."), guard, context)

    def _cannot_tell(self, unknown: Unknown, at: s.Statement, skipped: Iterable[s.Statement], context: Context) -> None:
        if (outcome := self._at_stake(skipped)) != "not_applicable":
            self.used |= self.evaluator.used
            self.findings.add_unknown(outcome, unknown, context.subject, at.span)

    def _at_stake(self, statements: Iterable[s.Statement]) -> Outcome:
        """The outcome when it cannot be told whether these statements hold."""
        outcomes: list[Outcome] = []
        for statement in statements:
            if isinstance(statement, s.Demand | s.Say):
                outcomes.append(_IF_UNKNOWN.get(statement.verb, "missing"))
            holder = self.evaluator.pack.names[statement.name] if isinstance(statement, s.Apply) else statement
            outcomes.append(self._at_stake(getattr(holder, "body", ())))
        return worst(outcomes)

    def _parts(self, sentence: s.Sentence, scope: Scope) -> list[Value]:
        return [part if isinstance(part, str) else self.evaluator.value(part, scope) for part in sentence.parts]

    def _sentence(self, sentence: s.Sentence, scope: Scope) -> str | Unknown:
        unknown = unknown_among(parts := self._parts(sentence, scope))
        return "".join(map(show, parts)) if unknown is None else unknown

    def _caption(self, sentence: s.Sentence, scope: Scope) -> str:
        return "".join("unknown" if type(part) is Unknown else show(part) for part in self._parts(sentence, scope))


def _subject(outer: Subject, name: str, member: Value) -> Subject:
    label = show(member) if isinstance(member, Thing | Items) else f"{name.replace('_', ' ')} {show(member)}"
    # A scan's own name says enough; a band or a word needs what it belongs to.
    stands_alone = isinstance(member, Thing) and "trace" in vars(member.part)
    return Subject(
        label if stands_alone or not outer.label else f"{outer.label}, {label}", path_of(member) or outer.path
    )
