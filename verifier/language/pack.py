"""A rule pack, with all that it inherits."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from verifier.basics.units import Unit
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.diagnostics import Diagnostic
from verifier.language.syntax import Source, children
from verifier.record.additions import Additions
from verifier.record.vocabulary import FILE_KINDS, KINDS, Term, terms_of

LANGUAGE_VERSION = "1"


@dataclass(eq=False, repr=False)
class Pack:
    """What `load_rules` returns. Only `name`, `title` and `sha256` are public."""

    name: str
    folder: Path
    title: str = ""
    sha256: str = ""
    notice: str = ""
    decision_rule: str = ""
    parent: "Pack | None" = None
    sources: list[Source] = field(default_factory=list)
    # Everything but the clauses, by key. The key is the name, unless a nearer pack has that name for its own.
    names: dict[str, d.Declaration] = field(default_factory=dict)
    clauses: dict[str, d.Clause] = field(default_factory=dict)
    # The units that it declares or inherits, besides those of the language.
    units: dict[str, Unit] = field(default_factory=dict)
    # For each inherited file, the keys of the names that were known where it was written.
    inherited_keys: dict[Source, dict[str, str]] = field(default_factory=dict)
    # The names and clauses that it had when first released, if it lists them.
    first_names: frozenset[str] | None = None
    # Its `pack` line, if it has one.
    header: d.Header | None = None
    # A renumbered clause's number in the parent.
    renumbered_from: dict[str, str] = field(default_factory=dict)
    # What --set changed, as the user typed it.
    overrides: dict[str, str] = field(default_factory=dict)
    program: c.Program = field(default_factory=lambda: c.Program({}, {}, {}, {}, {}))
    diagnostics: list[Diagnostic] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"<Pack {self.name}>"

    @property
    def errors(self) -> list[Diagnostic]:
        return [found for found in self.diagnostics if found.severity == "error"]

    @property
    def warnings(self) -> list[Diagnostic]:
        return [found for found in self.diagnostics if found.severity == "warning"]

    @property
    def declarations(self) -> list[d.Declaration]:
        return [*self.names.values(), *self.clauses.values()]

    @property
    def settings(self) -> list[d.Setting]:
        return [found for found in self.names.values() if isinstance(found, d.Setting)]

    @property
    def facts(self) -> list[d.Fact]:
        return [found for found in self.names.values() if isinstance(found, d.Fact)]

    @property
    def exhibits(self) -> list[d.Exhibit]:
        return [found for found in self.names.values() if isinstance(found, d.Exhibit)]

    @property
    def verdicts(self) -> list[d.Verdict]:
        return [found for found in self.names.values() if isinstance(found, d.Verdict)]

    def units_in(self, source: Source) -> dict[str, Unit]:
        """The declared units that this file can use."""
        return next((pack for pack in self.lineage() if source in pack.sources), self).units

    def lineage(self) -> Iterator["Pack"]:
        yield self
        if self.parent:
            yield from self.parent.lineage()

    def files(self) -> list[Path]:
        return [Path(source.path) for pack in self.lineage() for source in pack.sources]

    def owns(self, declaration: d.Declaration) -> bool:
        return not self.inherits(declaration.span.source)

    def home_of(self, source: Source) -> "Pack":
        """This pack, or the one among those that it extends, that has the file."""
        return next((pack for pack in self.lineage() if source in pack.sources), self)

    def inherits(self, source: Source) -> bool:
        return source in self.inherited_keys

    def look_up(self, name: str, source: Source) -> d.Declaration | None:
        """What a name means in this file. An inherited file never sees a name that only a later pack declares."""
        keys = self.inherited_keys.get(source)
        return self.names.get(name if keys is None else keys.get(name, ""))

    def is_own_word(self, name: str, source: Source) -> bool:
        """Whether the file's own pack declares this word, while the name came into what it extends only later."""
        if name not in self.known_words:
            return False
        home = self.home_of(source)
        if name not in home._own_words:
            return False
        declared = home.names.get(name)
        return declared is None or not (home.owns(declared) or (home.parent and home.parent.always_had(name)))

    def always_had(self, name: str) -> bool:
        """Whether a pack that extends this one was written while this name, or 'clause N', was here already."""
        # A list holds the inherited names too. The parent's own list may be younger, as that of a split-off base is.
        if self.first_names is not None:
            return name in self.first_names
        return self.parent is not None and self.parent.always_had(name)

    def terms_of(self, kind: str) -> dict[str, Term]:
        """The fields of a kind of thing, with what the pack adds to them."""
        return self.additions.terms_of(kind)

    @cached_property
    def clause_texts(self) -> dict[str, str]:
        """Each clause's text, and that of the rules which it applies."""
        return {
            number: "\n\n".join(dict.fromkeys([clause.span.text, *_rule_texts(self.program.clauses[number])]))
            for number, clause in self.clauses.items()
        }

    @cached_property
    def unconfirmed(self) -> frozenset[str]:
        return frozenset(setting.name for setting in self.settings if setting.unconfirmed)

    @cached_property
    def object_kinds(self) -> frozenset[str]:
        """The kinds of object that stand under `extra`. Declaring a field of one declares the kind."""
        return frozenset(fact.owner for fact in self.facts if fact.is_of_object and fact.owner not in KINDS)

    @cached_property
    def additions(self) -> Additions:
        stated = [each for each in self.names.values() if isinstance(each, d.Quantity) and each.level in self.units]
        quantities = {}
        for quantity in stated:
            level = self.units[quantity.level]
            quantities[quantity.symbol] = Term(quantity.symbol, level.noun, "points", level)
        factors = tuple(self.units[each.factor] for each in stated if each.factor in self.units)
        return Additions(_words_added_by(self.names.values()), quantities, factors)

    @cached_property
    def known_words(self) -> frozenset[str]:
        """Every word that some field, fact or parameter of a formula can be."""
        of_fields = {word for kind in (*KINDS, *FILE_KINDS) for term in terms_of(kind).values() for word in term.words}
        return frozenset(of_fields.union(*map(_words_of, self.names.values())))

    @cached_property
    def _own_words(self) -> frozenset[str]:
        return frozenset(word for found in self.names.values() if self.owns(found) for word in _words_of(found))


def _words_added_by(declarations: Iterable[d.Declaration]) -> dict[str, dict[str, tuple[str, ...]]]:
    added: dict[str, dict[str, tuple[str, ...]]] = {}
    for found in declarations:
        if isinstance(found, d.Words):
            fields = added.setdefault(found.owner, {})
            fields[found.field] = fields.get(found.field, ()) + found.words
    return added


def _rule_texts(body: c.Block) -> Iterator[str]:
    for statement in body:
        if isinstance(statement, c.Apply):
            yield statement.rule.declaration.span.text
            yield from _rule_texts(statement.rule.body)
        elif isinstance(statement, c.When | c.ForEach):
            yield from _rule_texts(statement.body)


def _words_of(declaration: d.Declaration) -> tuple[str, ...]:
    if isinstance(declaration, d.Words):
        return declaration.words
    if isinstance(declaration, d.Quantity):
        return (declaration.symbol,)
    return tuple(word for kind in children(declaration) if isinstance(kind, d.Kind) for word in kind.words)


def clause_order(number: str) -> list[tuple[int, int, str]]:
    """Numbered sections, then appendices, then clauses that are named by a word."""
    return [
        (0, int(part), "") if part.isdigit() else (1 if len(part) == 1 else 2, 0, part)
        for part in re.findall(r"\d{1,9}|[^\d.]+", number)
    ]
