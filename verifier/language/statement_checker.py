"""Checks the statements of clauses, rules and exhibits."""

from verifier.basics.message_text import quoted
from verifier.basics.units import DB, MHZ
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.definition_checker import DefinitionChecker, parameters_of
from verifier.language.diagnostics import RuleFault, near_miss
from verifier.language.expression_checker import Scope
from verifier.language.problems import Problems
from verifier.language.types import Type

PLOT_STYLES = ("level", "limit", "allowed", "ambient", "aside", "worst", "edges")


class StatementChecker:
    def __init__(self, problems: Problems) -> None:
        self.pack, self.problems = problems.pack, problems
        self.definitions = DefinitionChecker(problems)
        self.expressions = self.definitions.expressions
        self._rules: dict[tuple[str, tuple[Type, ...]], c.Rule] = {}

    def block(self, statements: tuple[s.Statement, ...], scope: Scope) -> c.Block:
        checked: list[c.Statement] = []
        for index, statement in enumerate(statements):
            if isinstance(statement, s.Applies):
                condition = self.expressions.condition(statement.condition, scope)
                return (*checked, c.When(statement, condition, self.block(statements[index + 1 :], scope)))
            if isinstance(statement, s.Let):
                value = self.expressions.check(statement.value, scope)
                variable = c.Variable(s.Name(statement.name_span, statement.name), value.type, statement.name)
                scope = scope | {variable.name: variable}
                checked.append(c.Let(statement, variable, value))
                continue
            first_part = len(self.expressions.finished)
            try:
                checked.append(self._statement(statement, scope))
            except RuleFault as fault:
                self.problems.report(fault)
                checked.append(c.FaultyStatement(statement, tuple(self.expressions.finished[first_part:])))
        return tuple(checked)

    def rule(self, declaration: d.Rule, given: tuple[Type, ...]) -> c.Rule:
        known = self._rules.get((declaration.name, given))
        if known is None:
            parameters = parameters_of(declaration, given)
            body: c.Block = ()
            with self.problems.inside(declaration):
                body = self.block(declaration.body, {parameter.name: parameter for parameter in parameters})
            known = self._rules[declaration.name, given] = c.Rule(declaration, parameters, body)
        return known

    def _statement(self, statement: s.Statement, scope: Scope) -> c.Statement:
        match statement:
            case s.When():
                condition = self.expressions.condition(statement.condition, scope)
                return c.When(statement, condition, self.block(statement.body, scope))
            case s.ForEach():
                selection, inner = self.expressions.selection(statement.binding, scope)
                return c.ForEach(statement, selection, self.block(statement.body, inner))
            case s.Demand():
                return self._demand(statement, scope)
            case s.Say():
                return c.Say(statement, statement.verb, self._sentence(statement.sentence, scope))
            case s.Apply():
                return self._apply(statement, scope)
            case s.Following():
                return c.Following(statement, self.definitions.citations(statement.rulings))
            case s.Row():
                headings = tuple(cell.heading for cell in statement.cells)
                return c.TableLine(
                    statement, headings, tuple(self._shown(cell.value, scope) for cell in statement.cells)
                )
            case s.Chart():
                return c.Chart(statement, self._sentence(statement.title, scope))
            case s.Plot():
                return self._plot(statement, scope)
        raise AssertionError(statement)

    def _demand(self, demand: s.Demand, scope: Scope) -> c.Demand:
        advice = self._sentence(demand.advice, scope) if demand.advice else None
        condition = self.expressions.check(demand.condition, scope)
        found, span = condition.type, demand.condition.span
        self.expressions.refuse_misspelt_words(condition, scope)
        # In a rule that nothing applies yet, an argument may be the trace at which a curve is read.
        if found.over == "curve" and not isinstance(self.problems.entered[0], d.Rule):
            raise RuleFault(span, f"Cannot {demand.verb} {found}.", "Read the curve 'at' a frequency or a trace.")
        if found.sort != "truth" and not found.is_blank and demand.verb != "need":
            raise RuleFault(span, f"Cannot {demand.verb} {found}.", "Compare it with what is allowed.")
        return c.Demand(demand, demand.verb, condition, demand.otherwise, advice)

    def _sentence(self, sentence: s.Sentence, scope: Scope) -> c.Sentence:
        return c.Sentence(tuple(part if isinstance(part, str) else self._shown(part, scope) for part in sentence.parts))

    def _shown(self, node: s.Expression, scope: Scope) -> c.Expression:
        value = self.expressions.check(node, scope)
        if value.type.over == "curve" or value.type.sort == "extra":
            self.problems.report(RuleFault(node.span, f"Cannot write out {value.type}.", "Name a single value."))
        return value

    def _apply(self, statement: s.Apply, scope: Scope) -> c.Statement:
        arguments = tuple(self.expressions.argument(argument, scope) for argument in statement.arguments)
        rule = self.pack.look_up(statement.name, statement.span.source)
        if isinstance(rule, d.Broken):
            return c.FaultyStatement(statement, arguments)
        if not isinstance(rule, d.Rule):
            rules = [name for name, found in self.pack.names.items() if isinstance(found, d.Rule)]
            message = f"There is no rule {quoted(statement.name)}."
            raise near_miss(statement.span, message, statement.name, rules)
        given = tuple(argument.type for argument in arguments)
        self.definitions.used.add(rule.name)
        self.definitions.check_call(rule, statement.span, given)
        return c.Apply(statement, self.rule(rule, given), arguments)

    def _plot(self, plot: s.Plot, scope: Scope) -> c.Plot:
        label = self._sentence(plot.label, scope)
        if plot.style not in PLOT_STYLES:
            message = f"{quoted(plot.style)} is not a style of plot."
            raise near_miss(plot.span, message, plot.style, PLOT_STYLES)
        value = self.expressions.check(plot.value, scope)
        found, entry = value.type, value.type.item
        if plot.style == "edges":
            fits = entry is not None and (entry.is_blank or (entry.sort == "range" and entry.unit.matches(MHZ)))
        else:
            # A limit may be one level at all frequencies.
            is_line = found.sort == "number" and plot.style in ("limit", "allowed")
            fits = (bool(found.over) or is_line) and found.unit.dimension == DB.dimension
        if not fits and not found.is_blank:
            raise RuleFault(plot.value.span, f"Cannot plot {found} so.", "Plot levels, or a list of ranges as 'edges'.")
        return c.Plot(plot, plot.style, label, value)
