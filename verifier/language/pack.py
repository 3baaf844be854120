"""A checked rule pack, with all that it inherits."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from verifier.language.declarations import Clause, Declaration, Exhibit, Fact, Setting, Verdict
from verifier.language.diagnostics import Diagnostic
from verifier.language.syntax import Source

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
    # Everything but the clauses, by name.
    names: dict[str, Declaration] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    # A renumbered clause's number in the parent.
    renumbered_from: dict[str, str] = field(default_factory=dict)
    # What --set changed, as the user typed it.
    overrides: dict[str, str] = field(default_factory=dict)
    warnings: list[Diagnostic] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"<Pack {self.name}>"

    @property
    def declarations(self) -> list[Declaration]:
        return [*self.names.values(), *self.clauses.values()]

    @property
    def settings(self) -> list[Setting]:
        return [found for found in self.names.values() if isinstance(found, Setting)]

    @property
    def facts(self) -> list[Fact]:
        return [found for found in self.names.values() if isinstance(found, Fact)]

    @property
    def exhibits(self) -> list[Exhibit]:
        return [found for found in self.names.values() if isinstance(found, Exhibit)]

    @property
    def verdicts(self) -> list[Verdict]:
        return [found for found in self.names.values() if isinstance(found, Verdict)]

    def lineage(self) -> Iterator["Pack"]:
        yield self
        if self.parent:
            yield from self.parent.lineage()

    def files(self) -> list[Path]:
        return [Path(source.path) for pack in self.lineage() for source in pack.sources]

    def owns(self, declaration: Declaration) -> bool:
        return declaration.span.source in self.sources


def clause_order(number: str) -> list[tuple[int, int, str]]:
    """Numbered sections, then appendices, then clauses that are named by a word."""
    return [
        (0, int(part), "") if part.isdigit() else (1 if len(part) == 1 else 2, 0, part)
        for part in re.findall(r"\d{1,9}|[^\d.]+", number)
    ]
