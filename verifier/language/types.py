"""The types of values in rules, and how messages call them."""

from typing import NamedTuple

from verifier.basics.message_text import listing, quoted, suggestion
from verifier.basics.units import DATE, MHZ, PLAIN, UNITS, Unit, describe, unit_named
from verifier.language.declarations import Fact, Kind
from verifier.language.diagnostics import Slip
from verifier.record.vocabulary import Term


class Type(NamedTuple):
    # number, truth, word, text, thing, range, list, extra, or `any` for what cannot be told
    sort: str
    unit: Unit = PLAIN
    # Numbers and truths may vary with frequency: as a "curve" everywhere, or at the "points" of a trace.
    over: str = ""
    # The words that it can be, or the kinds of thing.
    names: frozenset[str] = frozenset()
    item: "Type | None" = None
    # Words that the editor wrote, as opposed to those that a field allows.
    written: bool = False

    def __str__(self) -> str:
        if self.item:
            return f"a list, each entry {self.item}"
        plain = {
            "number": describe(self.unit),
            "truth": "a condition",
            "word": f"the word {listing(map(quoted, sorted(self.names)), 'or')}" if self.written else "a word",
            "thing": _with_article(listing(sorted(self.names), "or").replace("_", " ")),
            "range": f"a range of {self.unit.name or 'numbers'}",
            "extra": "free data",
            "any": "no value",
        }.get(self.sort, "a text")
        return plain + {"curve": " at every frequency", "points": " at each point of a trace"}.get(self.over, "")


def _with_article(noun: str) -> str:
    return f"{'an' if noun[:1] in 'aeiou' else 'a'} {noun}"


ANY, TRUTH, TEXT, NUMBER = Type("any"), Type("truth"), Type("text"), Type("number")
FREQUENCY = Type("number", MHZ)


def list_of(item: Type) -> Type:
    return Type("list", item=item)


def thing(kind: str) -> Type:
    return Type("thing", names=frozenset([kind]))


def wider(*types: Type) -> str:
    """What a combination of these varies over."""
    return max((each.over for each in types), key=["", "curve", "points"].index)


def common(first: Type, second: Type) -> Type | None:
    """The type of a value that may be either."""
    if ANY in (first, second):
        return second if first == ANY else first
    if {first.sort, second.sort} == {"word", "text"}:
        return TEXT
    if first.sort != second.sort or not first.unit.matches(second.unit):
        return None
    if first.item and second.item:
        return (item := common(first.item, second.item)) and list_of(item)
    if first.sort == "number" and (first.over == "points") != (second.over == "points"):
        return None
    written = first.written and second.written
    return first._replace(over=wider(first, second), names=first.names | second.names, written=written)


def type_of(term: Term) -> Type:
    if term.sort in ("curve", "points"):
        return Type("number", term.unit, term.sort)
    single = thing(term.kind) if term.sort == "thing" else Type(term.sort, term.unit, names=frozenset(term.words))
    return list_of(single) if term.is_list else single


def term_of(kind: Kind, key: str, title: str) -> Term:
    if kind.words:
        return Term(key, title, "word", words=kind.words)
    if kind.name == "truth":
        return Term(key, title, "truth")
    if kind.name == "text":
        return Term(key, title, "text")
    if unit := {"number": PLAIN, "date": DATE}.get(kind.name) or unit_named(kind.name):
        return Term(key, title, "number", unit)
    hint = suggestion(kind.name, ["truth", "text", "number", "date", *filter(None, UNITS)])
    hint = hint if hint.endswith("?") else "Write a unit, truth, text, number, date or one of [these, words]."
    raise Slip(kind.span, f"{quoted(kind.name)} is not a unit or a kind of value.", hint)


def term_of_fact(fact: Fact) -> Term:
    key = fact.name.rpartition(".")[2]
    return term_of(fact.kind, key, fact.title or key.replace("_", " "))
