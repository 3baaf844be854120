"""What can be written at the cursor: fields, words, units, names and keywords."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lsprotocol.types import CompletionItemKind as Kind

from verifier.basics.units import UNITS
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.declaration_text import kind_text
from verifier.language.field_types import innermost
from verifier.language.loading import installed_packs
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES
from verifier.language.statement_checker import PLOT_STYLES
from verifier.language.syntax_errors import AT_MARGIN, DECLARATIONS, INDENTED
from verifier.language.types import type_of
from verifier.language_server.mending import declaration_bounds
from verifier.language_server.probing import open_signs, probe
from verifier.language_server.workspace import Workspace
from verifier.record.vocabulary import FILE_KINDS, KINDS

_OPERATORS = (
    "and",
    "or",
    "is",
    "not",
    "in",
    "within",
    "to",
    "at",
    "otherwise",
    "where",
    "given",
    "then",
    "else",
    "per",
)
_VALUE_KEYWORDS = ("if", "each", "some", "no", "true", "false", "nothing", "unknown")
_AFTER_A_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?[ \t]*((?:[^\W\d][\w/]*|%)?)$")


class Offer(NamedTuple):
    text: str
    kind: Kind
    detail: str = ""


class Offers(NamedTuple):
    # Where the word starts that an offer takes the place of.
    start: int
    # The likeliest first.
    offers: list[Offer]


def offers_at(workspace: Workspace, pack: Pack, path: str, text: str, offset: int) -> Offers:
    declaration = text[declaration_bounds(text, offset - 1)[0] : offset]
    line = text[text.rfind("\n", 0, offset) + 1 : offset]
    signs = open_signs(declaration)
    if signs[-1:] in (["#"], ['"']):
        parent = re.search(r'\bextends\s+"([^"]*)$', line)
        packs = _each(installed_packs(), Kind.Module) if parent and signs[-1] == '"' else []
        return Offers(offset - len(parent[1]) if parent else offset, packs)
    clause = re.fullmatch(r"(?:(replace|drop|renumber)\s+)?clause[ \t]+([\w.]*)", line)
    if clause:
        inherited = pack.parent.clauses.values() if pack.parent and clause[1] else ()
        return Offers(offset - len(clause[2]), [Offer(each.name, Kind.Class, each.title) for each in inherited])
    number = _AFTER_A_NUMBER.search(line)
    if number:
        is_apart = not line[-1].isdigit()
        return Offers(offset - len(number[1]), [*_units(pack), *_each(_OPERATORS, Kind.Keyword)] if is_apart else [])
    before = re.sub(r"\w+$", "", line)
    start = offset - len(line) + len(before)
    offers = _by_keyword(before, pack)
    if offers is None:
        end = len(text) - len(re.sub(r"^\w+", "", text[offset:]))
        offers = list(_in_expression(workspace, pack, path, text, start, end, before))
    first_of_each = {offer.text: offer for offer in reversed(offers)}
    return Offers(start, [first_of_each[text] for text in dict.fromkeys(offer.text for offer in offers)])


def _each(texts: Iterable[str], kind: Kind) -> list[Offer]:
    return [Offer(text, kind) for text in texts]


def _units(pack: Pack) -> list[Offer]:
    return _each((name for name in (*UNITS, *pack.units) if name not in ("", "date")), Kind.Unit)


def _declared(declarations: Iterable[d.Declaration]) -> list[Offer]:
    # A key with a colon was set aside, and no text can spell it.
    spellable = (each for each in declarations if ":" not in each.name and not isinstance(each, d.Measure))
    return [
        Offer(each.name, Kind.Constant if isinstance(each, d.Setting) else Kind.Function, _usage(each))
        for each in spellable
    ]


def _usage(declaration: d.Declaration) -> str:
    return declaration.label + (f"({', '.join(declaration.takes)})" if declaration.takes else "")


def _by_keyword(before: str, pack: Pack) -> list[Offer] | None:
    """Where the words on the line decide. None within an expression."""
    inherited = list(pack.parent.names.values()) if pack.parent else []
    match re.findall(r"\w+|\S", before):
        case [] if not before:
            return _each(AT_MARGIN, Kind.Keyword)
        case ["replace"]:
            return _each(
                (word for word in DECLARATIONS if word not in ("pack", "words", "unit", "level", "quantity")),
                Kind.Keyword,
            )
        case ["replace", keyword] if keyword != "fact":
            return _declared(each for each in inherited if each.label.startswith(f"{keyword} "))
        case ["drop"]:
            return [Offer("clause", Kind.Keyword), *_declared(each for each in inherited if "." not in each.name)]
        case ["fact" | "words"] | ["replace", "fact"]:
            return _each([*KINDS, *sorted(pack.object_kinds)], Kind.Class)
        case ["fact", owner, "."]:
            return _each(["extra"] if owner in KINDS else [], Kind.Field)
        case ["words", owner, "."] if owner in KINDS:
            return _each((name for name, term in pack.terms_of(owner).items() if term.words), Kind.Field)
        case ["fact" | "formula", *_, ":"] | ["fact", *_, "list", "of"]:
            kinds = ["truth", "text", "number", "date", "one of", "list of", *sorted(pack.object_kinds)]
            return [*_each(kinds, Kind.Keyword), *_units(pack)]
        case ["quantity", _, ":"]:
            return _each(pack.units, Kind.Unit)
        case ["fact" | "words" | "level" | "quantity", *_] if not before[0].isspace():
            return []
        case [keyword] if keyword in DECLARATIONS and not before[0].isspace():
            return []
        case ["let"] | [*_, "each" | "some" | "no"]:
            return []
        case ["apply"]:
            return _declared(each for each in pack.names.values() if isinstance(each, d.Rule))
        case ["plot"]:
            return _each(PLOT_STYLES, Kind.EnumMember)
        case ["about"]:
            return _each(["emission"], Kind.EnumMember)
        case words if "per" in words or "following" in words:
            is_in_text = '"' in words
            return None if is_in_text else _declared(pack.settings)
    return None


def _in_expression(
    workspace: Workspace, pack: Pack, path: str, text: str, start: int, end: int, before: str
) -> Iterator[Offer]:
    found = probe(workspace, pack, path, text, start, end)
    if before.endswith("."):
        yield from _fields(pack, found.owner) if found and found.owner else ()
        return
    if before.isspace():
        yield from _each(INDENTED, Kind.Keyword)
    if found:
        yield from _each(sorted(found.words), Kind.EnumMember)
        yield from _each(reversed(found.local_names), Kind.Variable)
    elif before.isspace():
        yield from _each(_OPERATORS, Kind.Keyword)
        return
    else:
        yield from _each(_OPERATORS, Kind.Keyword)
    yield from _of_kind(pack, "record")
    valued = (each for each in pack.names.values() if isinstance(each, d.Define | d.Formula | d.Table | d.Setting))
    yield from _declared(each for each in valued if not isinstance(each, d.Setting) or each.value)
    yield from (Offer(name, Kind.Function, f"takes {signature.usage}") for name, signature in SIGNATURES.items())
    yield from _each(["frequency", "record"], Kind.Variable)
    yield from _each([*_VALUE_KEYWORDS, *_OPERATORS], Kind.Keyword)


def _fields(pack: Pack, owner: c.Expression) -> Iterator[Offer]:
    holder = innermost(owner.type)
    kinds = sorted(holder.names) if holder.sort in ("thing", "extra") else []
    if holder.is_blank:
        kinds = _kinds_by_name(pack, owner)
    if holder.sort == "range":
        yield from _each(["from", "to"], Kind.Field)
    is_extra = (isinstance(owner, c.Field) and owner.name == "extra") or holder.sort == "extra"
    of_each = [list(_facts(pack, f"{kind}.extra") if is_extra else _of_kind(pack, kind)) for kind in kinds]
    for offer in of_each[0] if of_each else ():
        if all(any(other.text == offer.text for other in others) for others in of_each):
            yield offer


def _kinds_by_name(pack: Pack, owner: c.Expression) -> list[str]:
    """A parameter has no type until its definition is used, but `run` is likely to be a run."""
    if isinstance(owner, c.Field) and owner.name == "extra":
        return _kinds_by_name(pack, owner.owner)
    name = getattr(owner.syntax, "name", "")
    return [name] if name in (*KINDS, *FILE_KINDS, *pack.object_kinds) else []


def _of_kind(pack: Pack, kind: str) -> Iterator[Offer]:
    if kind in pack.object_kinds:
        yield from _facts(pack, kind)
        return
    for name, term in pack.terms_of(kind).items():
        yield Offer(name, Kind.Field, f"{term.title}: {type_of(term)}")
    if kind in KINDS:
        yield Offer("extra", Kind.Field, "the facts that a pack declares")


def _facts(pack: Pack, holder: str) -> Iterator[Offer]:
    for fact in pack.facts:
        owner, _, name = fact.name.rpartition(".")
        if owner == holder:
            yield Offer(name, Kind.Field, f"{fact.title or name}: {kind_text(fact.kind)}")
