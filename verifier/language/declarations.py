"""What can stand at the left margin of a rule file."""

from verifier.language.syntax import Expression, Name, Node, Number, Statement, node


@node
class Declaration(Node):
    name: str

    @property
    def label(self) -> str:
        """How messages call it, as in 'clause 5.4' or 'curve quasi_peak_limit'."""
        return f"{getattr(self, 'keyword', type(self).__name__.lower())} {self.name}"


@node
class Header(Declaration):
    properties: tuple[tuple[str, str], ...]


@node
class Setting(Declaration):
    """A ruling or a parameter. One with a value can be changed by --set."""

    keyword: str
    value: Expression | None
    bounds: Expression | None
    unconfirmed: bool
    reason: str


@node
class Define(Declaration):
    parameters: tuple[str, ...]
    value: Expression
    rulings: tuple[Name, ...]


@node
class Kind(Node):
    """A type as editors write it: a unit, `truth`, `text`, `number`, `date`, or `one of` some words."""

    name: str
    words: tuple[str, ...]


@node
class Formula(Declaration):
    parameters: tuple[str, ...]
    kinds: tuple[Kind, ...]
    value: Expression


@node
class Fact(Declaration):
    """Its name is the whole of `run.extra.x`."""

    kind: Kind
    title: str | None


@node
class TableRow(Node):
    # No `low` is the row `other`.
    low: Number | None
    high: Number | None
    or_more: bool
    value: Expression


@node
class Table(Declaration):
    """A `table`, a `curve` or a list of `bands`."""

    keyword: str
    parameters: tuple[str, ...]
    rows: tuple[TableRow, ...]
    rulings: tuple[Name, ...]


@node
class Rule(Declaration):
    parameters: tuple[str, ...]
    body: tuple[Statement, ...]


@node
class Clause(Declaration):
    title: str
    summary: str
    not_applicable: str
    informative: bool
    about: str
    body: tuple[Statement, ...]


@node
class Exhibit(Declaration):
    title: str
    body: tuple[Statement, ...]


@node
class Verdict(Declaration):
    condition: Expression
    reason: str


@node
class Replace(Declaration):
    replacement: Declaration


@node
class Drop(Declaration):
    is_clause: bool


@node
class Renumber(Declaration):
    new_name: str


@node
class Broken(Declaration):
    """Stands in for a declaration with a syntax error, so that its users are not blamed too."""
