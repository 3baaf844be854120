"""What a name is worth on the record that the editor's settings name."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from verifier.editor_tools.evaluating import described, evaluated
from verifier.editor_tools.excerpts import declaration_around
from verifier.editor_tools.mentions import Mention
from verifier.engine.auditing import audit_with, evaluator_for, judge_clause
from verifier.engine.derivation import Derivation
from verifier.engine.evaluator import Evaluator, Scope
from verifier.engine.values import Thing
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.checker import check_expression
from verifier.language.pack import Pack
from verifier.record.session import load_session

_MOST_KEPT = 200


class TrialRecord(NamedTuple):
    path: Path
    data_root: Path | None


class Seen(NamedTuple):
    # The runs, antennas and so on that were in hand. Empty where the name has one value on the whole record.
    occasion: str
    value: str


class _Watcher(Evaluator):
    """Notes what some nodes come to while the record is audited."""

    def __init__(self, plain: Evaluator, watched: Collection[c.Expression]) -> None:
        super().__init__(plain.pack, plain.view)
        self._watched = watched
        self._variables = [node for node in watched if isinstance(node, c.Variable)]
        # A variable is noted where it gets its value, not again in each loop under it.
        self._bound: dict[c.Variable, Derivation] = {}
        self.seen: dict[Seen, None] = {}

    def derive(self, node: c.Expression, scope: Scope) -> Derivation:
        derivation = super().derive(node, scope)
        if node in self._watched:
            self._note(derivation, scope)
        for variable in self._variables:
            if variable in scope and self._bound.get(variable) is not scope[variable]:
                self._bound[variable] = scope[variable]
                self._note(scope[variable], scope)
        return derivation

    def _note(self, derivation: Derivation, scope: Scope) -> None:
        if len(self.seen) < _MOST_KEPT:
            things = (each.value for each in scope.values() if isinstance(each.value, Thing))
            labels = dict.fromkeys(thing.label for thing in things if thing is not derivation.value)
            self.seen[Seen(", ".join(labels), described(derivation.value))] = None


def values_on(record: TrialRecord, pack: Pack, mention: Mention) -> list[Seen]:
    """Empty where the audit does not come by. The pack must have no errors. Raises VerifierError."""
    evaluator = evaluator_for(pack, load_session(record.path, record.data_root, pack.additions))
    nodes = _nodes_to_watch(pack, mention)
    if nodes and _needs_no_variable(nodes[0]):
        return [Seen("", evaluated(nodes[0], evaluator).value)]
    watcher = _Watcher(evaluator, set(nodes))
    around = declaration_around(pack, mention.span)
    if isinstance(around, d.Clause):
        judge_clause(around, watcher, set())
    else:
        audit_with(watcher, exhibits=True)
    return list(watcher.seen)


def _nodes_to_watch(pack: Pack, mention: Mention) -> list[c.Expression]:
    meaning = mention.meaning
    if isinstance(meaning, d.Declaration) and not any(isinstance(node, c.Expression) for node in mention.nodes):
        return _of_declaration(pack, meaning)
    nodes = [node for node in mention.nodes if isinstance(node, c.Expression)]
    # `runs` is also the record that holds it, and `curve(f)` also the whole curve.
    inner = {child for node in nodes for child in c.children(node)}
    return [node for node in nodes if node not in inner]


def _of_declaration(pack: Pack, declaration: d.Declaration) -> list[c.Expression]:
    nodes = list(c.walk(*pack.program.roots()))
    if isinstance(declaration, d.Fact):
        return [node for node in nodes if isinstance(node, c.Fact) and declaration.name in node.keys.values()]
    if declaration.takes:
        definitions = (node for node in nodes if isinstance(node, c.Definition))
        return [each.body for each in definitions if each.declaration.name == declaration.name]
    expression, problems = check_expression(pack, s.Name(declaration.name_span, declaration.own_name), "")
    return [] if problems else [expression]


def _needs_no_variable(expression: c.Expression) -> bool:
    nodes = list(c.walk(expression))
    bound: set[c.Variable | None] = {node.variable for node in nodes if isinstance(node, c.Selection)}
    bound |= {node.key for node in nodes if isinstance(node, c.Rows) and node.table.keyword == "curve"}
    bound |= {parameter for node in nodes if isinstance(node, c.Definition) for parameter in node.parameters}
    return all(node in bound for node in nodes if isinstance(node, c.Variable))
