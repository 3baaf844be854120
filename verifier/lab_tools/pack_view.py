"""All that writing a record asks of a rule pack. No other module for it knows the language or the engine."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from verifier.audit.model import Audit
from verifier.engine.auditing import audit_session, evaluator_for
from verifier.engine.named_values import value_of_name
from verifier.engine.values import Interval, Quantity, Spectrum
from verifier.language.kinds import term_of_fact
from verifier.language.pack import Pack
from verifier.record.document import Document
from verifier.record.models import Record
from verifier.record.session import blank_session, load_session, validated_record
from verifier.record.session_data import Session
from verifier.record.vocabulary import Term

# The tools ask a pack for these, so an editor is kept from renaming them.
NAMES_ASKED_FOR = frozenset(["test_range", "offered_peaks", "offered_margin"])


class PackView:
    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self.name, self.title = pack.name, pack.title
        self.levels, self.factors = pack.additions.levels, pack.additions.factors

    def folders(self) -> list[Path]:
        """Its own, then those of the packs that it extends."""
        return [pack.folder for pack in self._pack.lineage()]

    def facts(self, kind: str) -> list[Term]:
        """What the pack declares under the `extra` of this kind of thing."""
        return [term_of_fact(fact, self._pack) for fact in self._pack.facts if fact.name.startswith(f"{kind}.extra.")]

    def members(self, fact: Term) -> list[Term]:
        """The fields of each object, where a fact holds objects."""
        return [term_of_fact(each, self._pack) for each in self._pack.facts if each.owner == fact.kind]

    def words(self, kind: str, key: str) -> tuple[str, ...]:
        return next((term.words for term in self._pack.terms_of(kind).values() if term.key == key), ())

    def load(self, source: Path | Mapping[str, Any], data_root: Path | None = None) -> Session:
        return load_session(source, data_root, self._pack.additions)

    def validated(self, document: Document) -> Record:
        return validated_record(document, self._pack.additions)

    def audit(self, session: Session) -> Audit:
        return audit_session(session, self._pack)

    def number(self, name: str, length_m: float | None = None) -> float | None:
        """What a name of the pack comes to for an object of this length. A frequency is in MHz."""
        value = self._value(name, blank_session(length_m))
        return float(value.value) if isinstance(value, Quantity) else None

    def judged_range(self) -> tuple[float, float] | None:
        """In MHz, where the pack states one."""
        value = self._value("test_range", blank_session())
        return (float(value.low), float(value.high)) if isinstance(value, Interval) else None

    def points(self, name: str, session: Session) -> list[tuple[float, float]]:
        """Frequency and value of each point, where the name comes to a trace."""
        value = self._value(name, session)
        if not isinstance(value, Spectrum):
            return []
        return list(zip(value.frequencies.tolist(), value.values.tolist(), strict=True))

    def _value(self, name: str, session: Session) -> object:
        if name not in self._pack.names:
            return None
        return value_of_name(evaluator_for(self._pack, session), self._pack.names[name])
