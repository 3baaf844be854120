"""What the kinds of facts and of formulas' parameters mean, as the record's terms."""

from verifier.basics.message_text import quoted
from verifier.basics.units import DATE, PLAIN, UNITS, unit_named
from verifier.language.declarations import Fact, Kind
from verifier.language.diagnostics import near_miss
from verifier.language.pack import Pack
from verifier.record.vocabulary import Term

_ADVICE = "Write a unit, truth, text, number, date or one of [these, words]."


def term_of(kind: Kind, pack: Pack, key: str = "", title: str = "") -> Term:
    term = Term(key, title, "number", is_list=kind.is_list)
    if kind.words:
        return term._replace(sort="word", words=kind.words)
    if kind.name == "truth":
        return term._replace(sort="truth")
    if kind.name == "text":
        return term._replace(sort="text")
    if kind.name in pack.object_kinds:
        return term._replace(sort="thing", kind=kind.name)
    units = {"number": PLAIN, "date": DATE} | pack.units_in(kind.span.source)
    if unit := units.get(kind.name) or unit_named(kind.name):
        return term._replace(unit=unit)
    known = ["truth", "text", *units, *pack.object_kinds, *filter(None, UNITS)]
    advice = f"For objects, declare what each holds: fact {kind.name}.name: text" if kind.is_list else _ADVICE
    raise near_miss(kind.span, f"{quoted(kind.name)} is not a unit or a kind of value.", kind.name, known, advice)


def term_of_fact(fact: Fact, pack: Pack) -> Term:
    key = fact.name.rpartition(".")[2]
    return term_of(fact.kind, pack, key, fact.title or key.replace("_", " "))


def fact_terms(pack: Pack) -> dict[str, Term]:
    """By the fact's whole name: `run.extra.bonnet`, or `charger.current` for a field of a declared object."""
    return {fact.name: term_of_fact(fact, pack) for fact in pack.facts}
