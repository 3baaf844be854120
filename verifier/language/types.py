"""The types of values in rules, and how messages call them."""

from typing import Literal, NamedTuple

from verifier.basics.message_text import listing, quoted
from verifier.basics.units import MHZ, PLAIN, Unit, describe
from verifier.record.vocabulary import Term

Sort = Literal["number", "truth", "word", "text", "thing", "range", "list", "extra", "nothing", "unknown", "error"]
# Numbers and truths may vary with frequency: as a curve everywhere, or at the points of a trace.
Over = Literal["", "curve", "points"]
_BY_WIDTH: tuple[Over, ...] = ("", "curve", "points")


class Type(NamedTuple):
    sort: Sort
    unit: Unit = PLAIN
    over: Over = ""
    # The words that it can be, or the kinds of thing.
    names: frozenset[str] = frozenset()
    item: "Type | None" = None
    # Words that the editor wrote, as opposed to those that a field allows.
    written: bool = False
    # A run's trace, or levels that come from one.
    of_run: bool = False

    @property
    def is_blank(self) -> bool:
        """Whether it holds no value that an operator could work on: NOTHING, UNKNOWN or ERROR."""
        return self.sort in ("nothing", "unknown", "error")

    def single(self) -> "Type":
        """The type of its value at one frequency."""
        return self._replace(over="")

    def __str__(self) -> str:
        if self.item:
            return f"a list, each entry {self.item}"
        return self._noun() + {"": "", "curve": " at every frequency", "points": " at each point of a trace"}[self.over]

    def _noun(self) -> str:
        if self.sort == "number":
            return describe(self.unit)
        if self.sort == "word" and self.written:
            return f"the word {listing(map(quoted, sorted(self.names)), 'or')}"
        if self.sort == "thing":
            noun = listing(sorted(self.names), "or").replace("_", " ")
            return f"{'an' if noun[:1] in 'aeiou' else 'a'} {noun}"
        if self.sort == "range":
            return f"a range of {self.unit.name or 'numbers'}"
        return _NOUNS[self.sort]


_NOUNS = {
    "truth": "a condition",
    "word": "a word",
    "text": "a text",
    "list": "a list",
    "extra": "free data",
    "nothing": "nothing",
    "unknown": "always unknown",
    "error": "not checked",
}

TRUTH, TEXT, NUMBER = Type("truth"), Type("text"), Type("number")
FREQUENCY = Type("number", MHZ)
# The type of the word `nothing`.
NOTHING = Type("nothing")
# The type of what is unknown on every record. A value of any type may be unknown, so it fits wherever one is wanted.
UNKNOWN = Type("unknown")
# Stands where an error has been reported, so that no second one follows. A tree that holds it is never evaluated.
ERROR = Type("error")


def list_of(item: Type) -> Type:
    return Type("list", item=item)


def thing(kind: str) -> Type:
    return Type("thing", names=frozenset([kind]))


def wider(*types: Type) -> Over:
    """What a combination of these varies over."""
    return max((each.over for each in types), key=_BY_WIDTH.index)


def without_value(*types: Type) -> Type:
    """The type of a computation on a blank: it is unknown, unless an error stands in it."""
    return ERROR if ERROR in types else UNKNOWN


def common(first: Type, second: Type) -> Type | None:
    """The type of a value that may be either, or None where there is none."""
    if first.is_blank and second.is_blank:
        return next(blank for blank in (ERROR, NOTHING, UNKNOWN) if blank in (first, second))
    if first.is_blank or second.is_blank:
        return second if first.is_blank else first
    if {first.sort, second.sort} == {"word", "text"}:
        return TEXT
    if first.sort != second.sort or not first.unit.matches(second.unit):
        return None
    if first.item and second.item:
        item = common(first.item, second.item)
        return list_of(item) if item else None
    if first.sort == "number" and (first.over == "points") != (second.over == "points"):
        return None
    return first._replace(
        over=wider(first, second),
        names=first.names | second.names,
        written=first.written and second.written,
        of_run=first.of_run or second.of_run,
    )


def type_of(term: Term) -> Type:
    if term.sort == "curve" or term.sort == "points":
        return Type("number", term.unit, term.sort)
    single = thing(term.kind) if term.sort == "thing" else Type(term.sort, term.unit, names=frozenset(term.words))
    return list_of(single) if term.is_list else single
