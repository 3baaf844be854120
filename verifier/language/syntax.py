"""The syntax tree. Two nodes are equal when they mean the same, wherever and however they were written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar, dataclass_transform

from verifier.basics.units import UNITS, Unit

N = TypeVar("N")

# Where a declaration starts.
LEFT_MARGIN = re.compile(r"^[^\s#]", re.MULTILINE)
_IN_A_NAME = re.compile(r"\w")
# What each ordering becomes when its sides change places.
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


@dataclass(frozen=True, eq=False)
class Source:
    # `name` is the same on every computer and goes into audits; `path` is where an editor finds the file.
    name: str
    path: str
    text: str


class Span(NamedTuple):
    source: Source
    start: int
    end: int
    line: int

    @property
    def place(self) -> str:
        return f"{self.source.name}:{self.line}"

    @property
    def line_start(self) -> int:
        return self.source.text.rfind("\n", 0, self.start) + 1

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def of_word(self, word: str, skipped: int = 0) -> "Span":
        """Where the word first stands in this span, after `skipped` characters. The whole span if it does not."""
        text = self.text
        start = text.find(word, skipped)
        while word and start >= 0:
            end = start + len(word)
            if not _IN_A_NAME.search(text[start - 1 : start] + text[end : end + 1]):
                return Span(self.source, self.start + start, self.start + end, self.line + text.count("\n", 0, start))
            start = text.find(word, end)
        return self


@dataclass_transform(frozen_default=True, eq_default=False)
def node(cls: type[N]) -> type[N]:
    # Every method and docstring that dataclasses write is paid for at each start. mypy keeps nodes frozen.
    cls.__doc__ = cls.__doc__ or cls.__name__
    return dataclass(eq=False, repr=False)(cls)


@node
class Node:
    span: Span

    def _meaning(self) -> tuple[object, ...]:
        return type(self), *(value for key, value in vars(self).items() if key not in ("span", "digits"))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Node) and self._meaning() == other._meaning()

    def __hash__(self) -> int:
        return hash(self._meaning())


class Expression(Node):
    pass


@node
class Number(Expression):
    value: float
    unit: str
    # As typed, so that 3.00 m is not written back as 3 m.
    digits: str
    # Filled in once the pack's own units are known, if `unit` is one of them.
    declared: Unit | None = None

    @property
    def measure(self) -> Unit:
        return self.declared or UNITS[self.unit]


@node
class Constant(Expression):
    """`true`, `false` or, as None, `nothing`."""

    value: bool | None


@node
class NoValue(Constant):
    """Stands for the value of a row that is written without one."""


@node
class Text(Expression):
    value: str


@node
class NotKnown(Expression):
    reason: str


@node
class Name(Expression):
    name: str


@node
class Field(Expression):
    owner: Expression
    name: str


@node
class Call(Expression):
    name: str
    arguments: tuple[Expression, ...]


@node
class ListOf(Expression):
    items: tuple[Expression, ...]


@node
class Unary(Expression):
    """`-`, `not`, `is given` or `is not given`."""

    operator: str
    operand: Expression


@node
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@node
class Conditional(Expression):
    condition: Expression
    then: Expression
    otherwise: Expression


@node
class Binding(Node):
    name: str
    items: Expression
    condition: Expression | None

    @property
    def name_span(self) -> Span:
        return self.span._replace(end=self.span.start + len(self.name))


@node
class Selection(Expression):
    binding: Binding
    keys: tuple[Expression, ...]


@node
class Exists(Expression):
    quantifier: str
    binding: Binding


@node
class Gather(Expression):
    value: Expression
    binding: Binding


@node
class Sentence(Node):
    """Text with values in braces."""

    parts: tuple[str | Expression, ...]


class Statement(Node):
    pass


@node
class Applies(Statement):
    condition: Expression


@node
class ForEach(Statement):
    binding: Binding
    body: tuple[Statement, ...] = ()


@node
class When(Statement):
    condition: Expression
    body: tuple[Statement, ...] = ()


@node
class Let(Statement):
    name: str
    value: Expression

    @property
    def name_span(self) -> Span:
        return self.span.of_word(self.name)


@node
class Demand(Statement):
    """`require`, `recommend` or `need`."""

    verb: str
    condition: Expression
    otherwise: str | None
    advice: Sentence | None


@node
class Say(Statement):
    """`note`, `remark`, `review` or `warn`."""

    verb: str
    sentence: Sentence


@node
class Apply(Statement):
    name: str
    arguments: tuple[Expression, ...]


@node
class Following(Statement):
    rulings: tuple[Name, ...]


@node
class Cell(Node):
    heading: str
    value: Expression


@node
class Row(Statement):
    cells: tuple[Cell, ...]


@node
class Chart(Statement):
    title: Sentence


@node
class Plot(Statement):
    style: str
    label: Sentence
    value: Expression


def children(parent: Node) -> Iterator[Node]:
    for key, value in vars(parent).items():
        if key != "span":
            for item in value if type(value) is tuple else (value,):
                if isinstance(item, Node):
                    yield item


def walk(root: Node) -> Iterator[Node]:
    waiting = [root]
    while waiting:
        current = waiting.pop()
        yield current
        waiting += reversed(list(children(current)))
