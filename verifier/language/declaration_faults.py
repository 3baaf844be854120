"""What must hold of a declaration, whoever uses it."""

from collections.abc import Iterator

from verifier.basics.message_text import capitalized, listing, quoted
from verifier.basics.units import unit_named
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault, near_miss
from verifier.language.kinds import term_of_fact
from verifier.language.pack import Pack
from verifier.language.settings import lies_within
from verifier.language.statement_checker import StatementChecker
from verifier.language.table_keys import row_faults
from verifier.language.types import NOTHING, common, thing
from verifier.record.vocabulary import KINDS, terms_of

_VERDICTS = ("out_of_scope", "indicative")
# The functions and top-level fields of the first release. This list never grows: a pack may have declared any
# name that came later, and then means its own.
_RESERVED_TEXT = """
    abs ceil count covered distance_to distinct first floor frequency_of_max highest_near log10 max mean merge min
    nearest_in point sqrt stdev sum tan widest_gap widest_step width
    ambient antennas cables date evaluation extra frequency id instrument known_transmissions laboratory noise_floor
    notes preamplifiers purpose record runs site sub_bands test_object
"""
_RESERVED = frozenset(_RESERVED_TEXT.split())


def declaration_faults(declaration: d.Declaration, checker: StatementChecker) -> Iterator[RuleFault]:
    span, name = declaration.span, declaration.name
    if name in _RESERVED and not isinstance(declaration, d.Clause | d.Broken):
        yield RuleFault(span, f"{quoted(name)} already has a meaning in the language.", "Choose another name.")
    match declaration:
        case d.Table():
            yield from row_faults(declaration)
            if declaration.keyword == "table" and not declaration.parameters:
                yield RuleFault(span, "A table names its key.", f"Write: table {name}(key)")
        case d.Fact():
            yield from _of_fact(declaration, checker.problems.pack)
        case d.Quantity():
            yield from _of_quantity(declaration, checker.problems.pack)
        case d.Words():
            yield from _of_words(declaration)
        case d.Setting():
            yield from _of_setting(declaration, checker)
        case d.Verdict() if name not in _VERDICTS:
            yield RuleFault(span, "A pack cannot give this verdict.", f"It can give {listing(_VERDICTS)}.")
        case d.Clause(about=about) if about not in ("", "emission"):
            yield RuleFault(span, f"A clause cannot be about {quoted(about)}.", "Write 'about emission', or nothing.")
        case d.Clause() if not any(isinstance(inner, s.Demand | s.Say | s.Apply) for inner in s.walk(declaration)):
            yield RuleFault(span, "This clause asks for nothing.", "Add a 'require' or a 'note'.")


def _of_fact(fact: d.Fact, pack: Pack) -> Iterator[RuleFault]:
    term_of_fact(fact, pack)
    owner, key = fact.owner, fact.name.rpartition(".")[2]
    used_kinds = {each.kind.name for each in pack.facts}
    if owner in KINDS:
        if fact.own_name != f"{owner}.extra.{key}":
            yield RuleFault(fact.span, "New facts stand under 'extra'.", f"Write: fact {owner}.extra.{key}")
    elif not fact.is_of_object and owner in pack.object_kinds | used_kinds:
        yield RuleFault(fact.span, f"{capitalized(str(thing(owner)))} has no 'extra'.", f"Write: fact {owner}.{key}")
    elif not fact.is_of_object:
        yield near_miss(fact.span, f"A record holds no {quoted(owner)}.", owner, KINDS)
    elif owner in ("truth", "text", "number", "date") or owner in pack.units or unit_named(owner):
        yield RuleFault(fact.span, f"{quoted(owner)} is a kind of value already.", "Give the objects another name.")
    elif owner not in used_kinds and pack.owns(fact):
        advice = f"Say where they stand, as in: fact test_object.extra.{owner}s: list of {owner}"
        yield near_miss(fact.span, f"No fact holds {thing(owner)}.", owner, used_kinds & pack.object_kinds, advice)


def _of_quantity(quantity: d.Quantity, pack: Pack) -> Iterator[RuleFault]:
    for earlier in pack.names.values():
        if earlier is quantity:
            return
        if isinstance(earlier, d.Quantity) and earlier.level == quantity.level:
            message = f"A trace in {quantity.level} is {quoted(earlier.symbol)} already."
            yield RuleFault(quantity.name_span, message, "Remove one of the two.")
        elif isinstance(earlier, d.Quantity) and earlier.factor and quantity.factor:
            message = f"The antenna factors of this pack are in {earlier.factor} already."
            yield RuleFault(quantity.span.of_word(quantity.factor), message, "Write a pack for each kind of antenna.")


def _of_words(words: d.Words) -> Iterator[RuleFault]:
    if words.owner not in KINDS:
        yield near_miss(words.span, f"A record holds no {quoted(words.owner)}.", words.owner, KINDS)
        return
    fields = KINDS[words.owner].model_fields
    open_to_words = [name for name, term in terms_of(words.owner).items() if term.words and term.key in fields]
    if words.field not in open_to_words:
        message = f"{quoted(words.field)} is not a field that holds one of several words."
        yield near_miss(words.span, message, words.field, open_to_words)
    for word in words.words:
        if word != word.lower():
            yield RuleFault(words.span, f"The word {quoted(word)} has capitals.", "Write it in lower case.")


def _of_setting(setting: d.Setting, checker: StatementChecker) -> Iterator[RuleFault]:
    value = checker.expressions.check(setting.value, {}).type if setting.value else NOTHING
    if setting.bounds is None:
        return
    bounds = checker.expressions.check(setting.bounds, {}).type
    if not bounds.is_blank and not common(value, bounds._replace(sort="number")):
        yield RuleFault(setting.bounds.span, "The bounds do not fit the value.", "Give them the value's unit.")
    elif setting.value and not lies_within(setting.value, setting.bounds):
        yield RuleFault(setting.value.span, "The value lies outside its own bounds.", "Change one of them.")
