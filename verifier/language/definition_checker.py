"""Checks what a pack defines: once for each set of argument types, since parameters state no type."""

from collections.abc import Sequence

from verifier.basics.message_text import counted, quoted
from verifier.basics.units import MHZ
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault, near_miss
from verifier.language.expression_checker import ExpressionChecker, Scope
from verifier.language.kinds import term_of
from verifier.language.pack import Pack
from verifier.language.problems import Problems
from verifier.language.table_keys import key_unit
from verifier.language.types import ERROR, FREQUENCY, Type, common, list_of, thing, type_of, without_value

_MAX_CHAIN = 60


class DefinitionChecker:
    def __init__(self, problems: Problems) -> None:
        self.pack, self.problems = problems.pack, problems
        self.expressions = ExpressionChecker(problems, self)
        # The keys of all that has been used or cited, even where the use was wrong.
        self.used: set[str] = set()
        self._definitions: dict[tuple[str, tuple[Type, ...]], c.Definition] = {}

    def use(self, callee: d.Declaration, node: s.Name | s.Call, arguments: Sequence[c.Expression]) -> c.Expression:
        self.used.add(callee.name)
        if isinstance(callee, d.Broken):
            return c.Faulty(node, ERROR, tuple(arguments))
        if isinstance(callee, d.Setting):
            return self._setting(callee, node, arguments)
        if not isinstance(callee, d.Define | d.Formula | d.Table):
            raise RuleFault(node.span, f"The {callee.label} has no value.", "A rule is used with 'apply'.")
        if isinstance(callee, d.Table) and callee.keyword == "curve" and len(arguments) == 1:
            return self._curve_at(callee, node, arguments[0])
        given = tuple(argument.type for argument in arguments)
        self.check_call(callee, node.span, given)
        definition = self.definition(callee, given)
        self.expressions.reach(self.expressions.depth + definition.height, node.span)
        return c.Use(node, definition.body.type, definition, tuple(arguments))

    def check_call(self, callee: d.Declaration, span: s.Span, given: tuple[Type, ...]) -> None:
        chain = [each.name for each in self.problems.entered if not isinstance(each, d.Clause)]
        if callee.name in chain:
            circle = " -> ".join([*chain[chain.index(callee.name) :], callee.name])
            raise RuleFault(span, f"{quoted(callee.name)} depends on itself: {circle}.", "Break the circle.")
        if len(chain) > _MAX_CHAIN:
            raise RuleFault(span, "Too many definitions stand on one another.", "Shorten the chain.")
        names = callee.takes
        if len(given) != len(names):
            usage = f"{callee.name}({', '.join(names)})" if names else callee.name
            message = f"{quoted(callee.name)} takes {counted(len(names), 'value')}, not {len(given)}."
            raise RuleFault(span, message, f"Write {usage}.")
        if isinstance(callee, d.Formula):
            for wanted, found in zip(formula_types(callee, self.pack), given, strict=True):
                _expect(found.single(), wanted, span, callee)
        elif isinstance(callee, d.Table) and given:
            _expect(given[0], Type("number", key_unit(callee)), span, callee)

    def definition(self, callee: d.Define | d.Formula | d.Table, given: tuple[Type, ...]) -> c.Definition:
        known = self._definitions.get((callee.name, given))
        if known is None:
            known = self._definitions[callee.name, given] = self._check(callee, given)
        return known

    def citations(self, names: Sequence[s.Name]) -> tuple[c.Citation, ...]:
        cited = []
        for name in names:
            ruling = self.pack.look_up(name.name, name.span.source)
            if isinstance(ruling, d.Setting | d.Broken):
                self.used.add(ruling.name)
                cited.append(c.Citation(name, ruling.name))
            else:
                known = [setting.name for setting in self.pack.settings]
                self.problems.report(near_miss(name.span, f"There is no ruling {quoted(name.name)}.", name.name, known))
        return tuple(cited)

    def _check(self, callee: d.Define | d.Formula | d.Table, given: tuple[Type, ...]) -> c.Definition:
        expressions = self.expressions
        deepest_before, expressions.deepest = expressions.deepest, expressions.depth
        parameters = parameters_of(callee, given)
        scope = {parameter.name: parameter for parameter in parameters}
        body: c.Expression = c.Faulty(callee, ERROR)
        rulings: tuple[c.Citation, ...] = ()
        with self.problems.inside(callee):
            rulings = () if isinstance(callee, d.Formula) else self.citations(callee.rulings)
            body = self._rows(callee, scope) if isinstance(callee, d.Table) else expressions.check(callee.value, scope)
        height = expressions.deepest - expressions.depth
        expressions.deepest = max(expressions.deepest, deepest_before)
        return c.Definition(callee, parameters, body, rulings, frozenset(ruling.key for ruling in rulings), height)

    def _setting(self, setting: d.Setting, node: s.Name | s.Call, arguments: Sequence[c.Expression]) -> c.Expression:
        if setting.value is None:
            raise RuleFault(node.span, f"The {setting.label} has no value.", "Cite it with 'per' or 'following'.")
        self.check_call(setting, node.span, tuple(argument.type for argument in arguments))
        return c.Setting(node, self.expressions.check(setting.value, {}).type, setting.name)

    def _curve_at(self, table: d.Table, node: s.Name | s.Call, frequency: c.Expression) -> c.Expression:
        _expect(frequency.type.single(), FREQUENCY, node.span, table)
        curve = self.use(table, node, ())
        if curve.type.is_blank or frequency.type.is_blank:
            return c.CurveAt(node, without_value(curve.type, frequency.type), curve, frequency)
        return c.CurveAt(node, curve.type._replace(over=frequency.type.over), curve, frequency)

    def _rows(self, table: d.Table, scope: Scope) -> c.Rows:
        if table.keyword == "curve" and table.parameters:
            name = table.parameters[0]
            scope = {name: c.Variable(s.Name(table.parameter_span(0), name), FREQUENCY._replace(over="curve"), name)}
        values, shared = self.expressions.alike([row.value for row in table.rows], scope)
        rows = tuple(c.Row(row, value) for row, value in zip(table.rows, values, strict=True))
        return c.Rows(table, _table_type(table, shared), table, next(iter(scope.values()), None), rows)


def parameters_of(callee: d.Declaration, given: tuple[Type, ...]) -> tuple[c.Variable, ...]:
    return tuple(
        c.Variable(s.Name(callee.parameter_span(position), name), found, name, position)
        for position, (name, found) in enumerate(zip(callee.takes, given, strict=True))
    )


def formula_types(formula: d.Formula, pack: Pack) -> tuple[Type, ...]:
    return tuple(type_of(term_of(kind, pack)) for kind in formula.kinds)


def _table_type(table: d.Table, value: Type) -> Type:
    if table.keyword == "table" or value == ERROR:
        return value
    if table.keyword == "bands":
        if value.is_blank or (value.sort == "number" and value.unit.matches(MHZ) and not value.over):
            return list_of(thing("sub_band"))
        hint = "Give each band its characteristic frequency."
    elif value.is_blank:
        return without_value(value)
    elif value.sort == "number" and value.over != "points":
        return value._replace(over="curve")
    else:
        hint = "Give each row a number."
    raise RuleFault(table.rows[0].value.span, f"A row cannot hold {value}.", hint)


def _expect(given: Type, wanted: Type, span: s.Span, callee: d.Declaration) -> None:
    if given.over or not common(given, wanted):
        message = f"{quoted(callee.name)} takes {wanted}, and is given {given}."
        raise RuleFault(span, message, f"See {callee.span.place}.")
