"""The checked tree. Each expression has its type, and each name points to what declares it.

Only this tree is evaluated. A definition or rule stands in it once for each set of argument types that it is given.
"""

from collections.abc import Iterator

from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.syntax import node
from verifier.language.types import Type


class Node:
    """Two checked nodes are the same only if they are one object."""


@node
class Expression(Node):
    syntax: s.Node
    type: Type


@node
class Variable(Expression):
    """A name that `let`, `for each` or a list of parameters declares. Its syntax is the bare name, where it stands."""

    name: str
    # Its place among the parameters of a definition.
    position: int | None = None


@node
class Local(Expression):
    variable: Variable


@node
class Literal(Expression):
    """A number in the base unit of its type, a truth, a word, a text or, as None, `nothing`."""

    value: float | bool | str | None


@node
class NotKnown(Expression):
    reason: str


@node
class Faulty(Expression):
    """Stands for an expression whose error has been reported. It keeps the parts that could be checked."""

    parts: tuple[Expression, ...] = ()


@node
class TheRecord(Expression):
    pass


@node
class TheFrequency(Expression):
    pass


@node
class Field(Expression):
    """A field of a thing or a range, or of each entry of a list."""

    owner: Expression
    name: str
    title: str


@node
class Fact(Expression):
    """A fact under `extra`. `owner` is the thing that holds it, and `keys` the pack's name for it by kind of thing."""

    owner: Expression
    keys: dict[str, str]
    title: str


@node
class Setting(Expression):
    """A ruling or parameter. Its value is looked up by `key` when it is evaluated, since --set may change it."""

    key: str


@node
class Citation(Node):
    """A ruling that `per` or `following` names."""

    syntax: s.Name
    key: str


@node
class Definition(Node):
    """A `define`, `formula`, `table`, `curve` or `bands`, for one set of argument types."""

    declaration: d.Define | d.Formula | d.Table
    parameters: tuple[Variable, ...]
    body: Expression
    rulings: tuple[Citation, ...]
    # The keys of those rulings.
    cited: frozenset[str]
    # How many expressions deep it is, with the definitions that it uses.
    height: int


@node
class Use(Expression):
    definition: Definition
    arguments: tuple[Expression, ...]


@node
class Row(Node):
    syntax: d.TableRow
    value: Expression


@node
class Rows(Expression):
    """The body of a table, a curve or bands. `key` is the table's key or the curve's frequency."""

    table: d.Table
    key: Variable | None
    rows: tuple[Row, ...]


@node
class CurveAt(Expression):
    """A curve that is called with a frequency."""

    curve: Expression
    frequency: Expression


@node
class Function(Expression):
    name: str
    arguments: tuple[Expression, ...]


@node
class ListOf(Expression):
    items: tuple[Expression, ...]


@node
class Unary(Expression):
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
class Selection(Expression):
    """The entries of a list that meet a condition, each known to it as `variable`."""

    variable: Variable
    items: Expression
    condition: Expression | None


@node
class Grouping(Expression):
    selection: Selection
    keys: tuple[Expression, ...]


@node
class Exists(Expression):
    quantifier: str
    selection: Selection


@node
class Gather(Expression):
    value: Expression
    selection: Selection


@node
class Sentence(Node):
    parts: tuple[str | Expression, ...]


@node
class Statement(Node):
    syntax: s.Statement


Block = tuple[Statement, ...]


@node
class FaultyStatement(Statement):
    """Stands for a statement whose error has been reported. It keeps the parts that could be checked."""

    parts: tuple[Expression, ...]


@node
class When(Statement):
    """`when`, or `applies when` with the rest of its block as the body."""

    condition: Expression
    body: Block


@node
class ForEach(Statement):
    selection: Selection
    body: Block


@node
class Let(Statement):
    variable: Variable
    value: Expression


@node
class Demand(Statement):
    verb: str
    condition: Expression
    otherwise: str | None
    advice: Sentence | None


@node
class Say(Statement):
    verb: str
    sentence: Sentence


@node
class Rule(Node):
    """A `rule`, for one set of argument types."""

    declaration: d.Rule
    parameters: tuple[Variable, ...]
    body: Block


@node
class Apply(Statement):
    rule: Rule
    arguments: tuple[Expression, ...]


@node
class Following(Statement):
    rulings: tuple[Citation, ...]


@node
class TableLine(Statement):
    """A `row` of a clause's or an exhibit's table."""

    headings: tuple[str, ...]
    values: tuple[Expression, ...]


@node
class Chart(Statement):
    title: Sentence


@node
class Plot(Statement):
    style: str
    label: Sentence
    value: Expression


@node
class Program:
    """All that can be run of a pack, by the pack's keys."""

    clauses: dict[str, Block]
    exhibits: dict[str, Block]
    verdicts: dict[str, Expression]
    formulas: dict[str, Definition]
    # What nothing uses, checked with arguments of any type. It is never run.
    unused: dict[str, Definition | Rule]

    def roots(self) -> list[Node]:
        statements = [statement for block in (*self.clauses.values(), *self.exhibits.values()) for statement in block]
        return [*statements, *self.verdicts.values(), *self.formulas.values(), *self.unused.values()]


def children(parent: Node) -> Iterator[Node]:
    for value in vars(parent).values():
        # A Type is a tuple too, and holds no node.
        for item in value if type(value) is tuple else (value,):
            if isinstance(item, Node):
                yield item


def walk(*roots: Node) -> Iterator[Node]:
    """Each node once, with the definitions and rules that the roots reach."""
    seen = set(roots)
    waiting = list(reversed(roots))
    while waiting:
        current = waiting.pop()
        yield current
        for child in reversed(list(children(current))):
            if child not in seen:
                seen.add(child)
                waiting.append(child)
