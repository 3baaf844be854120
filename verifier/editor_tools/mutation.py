"""`mutate`: makes small changes to a pack, and finds those that no example notices."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from verifier.basics.units import DATE
from verifier.editor_tools.dependencies import Dependencies
from verifier.editor_tools.examples import Example, Examples
from verifier.editor_tools.testing import disagreements
from verifier.engine.value_text import amount
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.checker import rechecked
from verifier.language.declaration_text import statement_head
from verifier.language.expression_text import written
from verifier.language.pack import Pack
from verifier.language.table_keys import row_faults

_NUDGE = 0.05
_TURNS = {
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "is": ("is not",),
    "is not": ("is",),
    "in": ("not in",),
    "not in": ("in",),
    "within": ("not in",),
    "is given": ("is not given",),
    "is not given": ("is given",),
}
_LONGEST_QUOTE = 70


class Mutant(NamedTuple):
    declaration: d.Declaration
    # It names no line, so that a list of equivalent changes outlives a change of layout.
    description: str
    place: str


def mutants(owner: Pack, pack: Pack) -> list[Mutant]:
    """Of what `owner` itself declares in `pack`, which is it or extends it. Exhibits decide nothing."""
    owner = next(each for each in pack.lineage() if each.sha256 == owner.sha256)
    deciding = Dependencies(pack).deciding()
    found, repeats = [], Counter[str]()
    own = [each for each in pack.declarations if each.span.source in owner.sources]
    for declaration in own:
        if isinstance(declaration, d.Clause | d.Verdict | d.Formula) or declaration.name in deciding:
            for mutated, at, change in _variations(declaration):
                text = f"{declaration.label}: {change}"
                repeats[text] += 1
                description = f"{text} (no. {repeats[text]})" if repeats[text] > 1 else text
                found.append(Mutant(mutated, description, f"{at.source.path}:{at.line}"))
    return found


def _short(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_QUOTE else f"{line[: _LONGEST_QUOTE - 3]}..."


def _variations(node: s.Node) -> Iterator[tuple[Any, s.Span, str]]:
    """The node with one thing changed in it, where that is, and the change in words."""
    if isinstance(node, s.Number):
        for nudged in _nudged(node):
            yield nudged, node.span, f"{written(node)} -> {written(nudged)}"
    if isinstance(node, s.Binary | s.Unary):
        for operator in _TURNS.get(node.operator, ()):
            yield (
                replace(node, operator=operator),
                node.span,
                f"'{node.operator}' -> '{operator}' in {_short(written(node))}",
            )
    for key, value in vars(node).items():
        if isinstance(value, s.Node) and key not in ("bounds", "advice"):
            yield from ((replace(node, **{key: new}), at, change) for new, at, change in _variations(value))
        elif isinstance(value, tuple) and key != "span":
            yield from ((replace(node, **{key: new}), at, change) for new, at, change in _of_sequence(value))  # type: ignore[arg-type]


def _of_sequence(items: tuple[Any, ...]) -> Iterator[tuple[tuple[Any, ...], s.Span, str]]:
    for index, item in enumerate(items):
        if isinstance(item, s.Demand | s.Apply) or (isinstance(item, s.Say) and item.verb in ("review", "warn")):
            bare = replace(item, advice=None) if isinstance(item, s.Demand) else item
            yield (*items[:index], *items[index + 1 :]), item.span, f"drop {_short(statement_head(bare))}"
        if isinstance(item, s.Node) and not isinstance(item, s.Row | s.Plot | s.Chart):
            yield from (
                ((*items[:index], new, *items[index + 1 :]), at, change) for new, at, change in _variations(item)
            )


def _nudged(number: s.Number) -> Iterator[s.Number]:
    """A count or a date moves by one, any other number by a twentieth."""
    is_date = number.unit == DATE.name
    is_count = not number.unit and "." not in number.digits
    step = 1 if is_date or is_count or not number.value else number.value * _NUDGE
    for value in (round(number.value + step, 9), round(number.value - step, 9)):
        if value >= 0:
            yield replace(number, value=value, digits=amount(value * DATE.scale, DATE) if is_date else f"{value:.10g}")


class Trial:
    """Tries mutants by their index. It is sent to worker processes, so it reads the examples only when it runs."""

    def __init__(self, owner: Pack, pack: Pack) -> None:
        self.owner, self.pack = owner, pack

    @cached_property
    def _mutants(self) -> list[Mutant]:
        return mutants(self.owner, self.pack)

    @cached_property
    def _examples(self) -> list[Example]:
        examples = Examples(self.owner).all
        if self.pack.sha256 != self.owner.sha256:
            examples += Examples(self.pack).all
        # Those that need a whole audit are slow, so they come last.
        return sorted(examples, key=lambda example: bool(example.stated.verdict))

    @cached_property
    def _reach(self) -> dict[str, set[str]]:
        dependencies = Dependencies(self.pack)
        return {number: dependencies.reached_from(clause) for number, clause in self.pack.clauses.items()}

    def __call__(self, index: int) -> bool:
        """Whether the change is noticed."""
        mutated = self._mutants[index].declaration
        if isinstance(mutated, d.Table) and any(row_faults(mutated)):
            return True
        if isinstance(mutated, d.Clause):
            pack = replace(self.pack, clauses=self.pack.clauses | {mutated.name: mutated})
            reached = {mutated.name}
        else:
            pack = replace(self.pack, names=self.pack.names | {mutated.name: mutated})
            reached = {number for number, names in self._reach.items() if mutated.name in names}
        checked = rechecked(pack, reached)
        if checked is None:
            return True
        concerned = (
            each
            for each in self._examples
            if each.stated.verdict or each.conditions or reached & {*each.stated.clauses}
        )
        return any(any(disagreements(example, checked, reached)) for example in concerned)
