"""What can stand at the left margin of a rule file."""

from verifier.language.syntax import Expression, Name, Node, Number, Span, Statement, node


@node
class Declaration(Node):
    name: str

    @property
    def label(self) -> str:
        """How messages call it, as in 'clause 5.4' or 'curve quasi_peak_limit'."""
        return f"{getattr(self, 'keyword', type(self).__name__.lower())} {self.name}"

    @property
    def own_name(self) -> str:
        """As it is written. `name` has its pack in front where a nearer pack has taken the name."""
        return self.name.rpartition(":")[2]

    @property
    def listed_name(self) -> str:
        """How a pack's list of first names calls it."""
        return self.label if isinstance(self, Clause) else self.name

    @property
    def takes(self) -> tuple[str, ...]:
        """The parameters that a use must give. A curve's frequency is not among them."""
        if isinstance(self, Table) and self.keyword != "table":
            return ()
        return self.parameters if isinstance(self, Define | Formula | Table | Rule) else ()

    @property
    def name_span(self) -> Span:
        return self.span.of_word(self.own_name, skipped=1)

    def parameter_span(self, position: int) -> Span:
        assert isinstance(self, Define | Formula | Table | Rule)
        return self.span.of_word(self.parameters[position], skipped=self.span.text.find("("))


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
    """A type as editors write it: a unit, `truth`, `text`, `number`, `date`, `one of` some words, or an object."""

    name: str
    words: tuple[str, ...]
    is_list: bool = False


@node
class Formula(Declaration):
    parameters: tuple[str, ...]
    kinds: tuple[Kind, ...]
    value: Expression


@node
class Fact(Declaration):
    """Its name is the whole of `run.extra.x`, or of `charger.x` for a field of an object that stands under `extra`."""

    kind: Kind
    title: str | None

    @property
    def owner(self) -> str:
        return self.own_name.partition(".")[0]

    @property
    def is_of_object(self) -> bool:
        return self.own_name.count(".") == 1


@node
class Words(Declaration):
    """Further words for a field of the record. Its name is the whole of `run.mode`."""

    words: tuple[str, ...]

    @property
    def owner(self) -> str:
        return self.own_name.partition(".")[0]

    @property
    def field(self) -> str:
        return self.own_name.partition(".")[2]


@node
class Measure(Declaration):
    """Its name starts with `unit` or `quantity`, so that it takes no name from the pack's other declarations."""

    @property
    def symbol(self) -> str:
        return self.name.partition(" ")[2]

    @property
    def label(self) -> str:
        return f"{getattr(self, 'keyword', 'quantity')} {self.symbol}"

    @property
    def name_span(self) -> Span:
        return self.span.of_word(self.symbol, skipped=1)


@node
class UnitPart(Node):
    """`* 0.001 A` or `/ 1 ohm`. The first of a unit's parts multiplies."""

    operator: str
    number: str
    unit: str


@node
class UnitDeclaration(Measure):
    """A `unit` or a `level`. One without parts measures something new."""

    keyword: str
    parts: tuple[UnitPart, ...]
    title: str
    spellings: tuple[str, ...]


@node
class Quantity(Measure):
    """What a trace can hold, with the unit of the antenna factor that makes it of a reading."""

    level: str
    factor: str
    # Those of the factor.
    spellings: tuple[str, ...]


@node
class TableRow(Node):
    # No `low` is the row `other`.
    low: Number | None
    high: Number | None
    or_more: bool
    value: Expression
    # Written with `above`: its lower end belongs to the row before.
    above: bool = False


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
class Outside(Declaration):
    """Stands for an expression from outside the pack's files, such as one in an example."""

    description: str

    @property
    def label(self) -> str:
        return self.description


@node
class Broken(Declaration):
    """Stands in for a declaration with a syntax error, so that its users are not blamed too."""
