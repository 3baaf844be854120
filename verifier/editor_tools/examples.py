"""Reads a pack's own examples: a base record, a few changes, and what the audit should then say."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from verifier.audit.model import Outcome, Verdict
from verifier.basics.errors import Fault, InputError, RulesError
from verifier.basics.files import read_bytes
from verifier.basics.message_text import quoted, suggestion
from verifier.editor_tools.changes import changed, unshared
from verifier.engine.auditing import evaluator_for
from verifier.engine.record_view import RecordView
from verifier.language.checker import check_expression
from verifier.language.diagnostics import RuleFault
from verifier.language.loading import find_pack, load_pack
from verifier.language.pack import Pack
from verifier.language.parser import parse_expression
from verifier.language.settings import with_settings
from verifier.language.syntax import Expression, Source
from verifier.record.document import Document, Problem, pointer_to
from verifier.record.fields import Number, Strict, Text, Word, as_list
from verifier.record.session import load_session
from verifier.record.validation import read_document, validate

Texts = Annotated[list[Text], BeforeValidator(as_list)]


class Variation(Strict):
    base: Text | None = None
    change: dict[Text, Any] = Field(default_factory=dict)


class StatedExample(Variation):
    name: Text
    settings: dict[Text, Any] = Field(default_factory=dict, alias="set")
    expect: dict[Text, Annotated[Outcome, Word]] = Field(default_factory=dict)
    margin: dict[Text, Number] = Field(default_factory=dict)
    says: dict[Text, Texts] = Field(default_factory=dict)
    never_says: dict[Text, Texts] = Field(default_factory=dict)
    verdict: Annotated[Verdict, Word] | None = None
    holds: Texts = Field(default_factory=list)

    @property
    def clauses(self) -> list[str]:
        return list({**self.expect, **self.margin, **self.says, **self.never_says})


class ExampleFile(Strict):
    # The base of this file's examples, where they name none.
    base: Text | None = None
    # For a pack that cannot judge alone: a pack that extends it, in which all its examples are run.
    tried_in: Text | None = None
    records: dict[Text, dict[str, Any]] = Field(default_factory=dict)
    examples: list[StatedExample] = Field(default_factory=list)
    # Changes by `mutate` that mean the same, each with the reason.
    equivalent: dict[Text, Annotated[Text, Field(min_length=1)]] = Field(default_factory=dict)


@dataclass
class Example:
    stated: StatedExample
    document: Document
    pointer: str
    view: RecordView
    conditions: list[Expression]

    @property
    def place(self) -> str:
        return f"{self.document.name}:{self.document.find_lines({self.pointer}).get(self.pointer, 1)}"


def _tried_in(pack: Pack, files: list[tuple[ExampleFile, Document]]) -> Pack:
    for file, document in files:
        if file.tried_in is None:
            continue
        try:
            heir = load_pack(find_pack(file.tried_in, beside=pack.folder))
        except RulesError as error:
            raise document.error([("/tried_in", str(error))]) from None
        if all(each.sha256 != pack.sha256 for each in heir.lineage()):
            raise document.error([("/tried_in", f"{quoted(file.tried_in)} does not extend this pack.")])
        return heir
    return pack


class Examples:
    """A pack runs its own examples. Their base records may be those of the pack that it extends."""

    def __init__(self, pack: Pack) -> None:
        self.faults = list[Fault]()
        files = [(each, *found) for each in reversed(list(pack.lineage())) for found in self._read(each.folder)]
        self._records: dict[str, tuple[dict[str, Any], Document]] = {}
        for _, file, document in files:
            self._add_records(file, document)
        own = [(file, document) for each, file, document in files if each is pack]
        # The pack that the examples are run in.
        self.pack = _tried_in(pack, own)
        self.equivalent = {change: reason for file, _ in own for change, reason in file.equivalent.items()}
        self.all = (
            [] if self.faults else [example for file, document in own for example in self._examples(file, document)]
        )
        if self.faults:
            raise InputError(dict.fromkeys(self.faults))

    def _read(self, folder: Path) -> Iterator[tuple[ExampleFile, Document]]:
        for path in sorted(path for path in folder.rglob("*") if path.suffix in (".yaml", ".yml")):
            try:
                document = read_document(read_bytes(path), str(path))
                yield validate(ExampleFile, document), document
            except InputError as error:
                self.faults += error.faults

    def _add_records(self, file: ExampleFile, document: Document) -> None:
        """A record that names itself as its base builds on the earlier one, and stands in for it everywhere."""
        for name, record in file.records.items():
            if record.get("base") == name and name in self._records:
                earlier = f"{name} before {document.name}"
                self._records[earlier] = self._records[name]
                record = record | {"base": earlier}
            self._records[name] = record, document

    def _examples(self, file: ExampleFile, document: Document) -> Iterator[Example]:
        for index, stated in enumerate(file.examples):
            pointer = f"/examples/{index}"
            try:
                if problems := list(self._problems(stated, pointer)):
                    raise document.error(problems)
                record = self._varied(stated.base or file.base, stated, document, pointer, ())
                conditions = [self._condition(text, document, f"{pointer}/holds") for text in stated.holds]
                yield Example(stated, document, pointer, self._view(record, document, pointer), conditions)
            except InputError as error:
                self.faults += error.faults

    def _problems(self, stated: StatedExample, pointer: str) -> Iterator[Problem]:
        if not (stated.clauses or stated.verdict or stated.holds):
            yield pointer, "This example expects nothing. Add 'expect', 'margin', 'verdict' or 'holds'."
        for key in ("expect", "margin", "says", "never_says"):
            for number in getattr(stated, key).keys() - self.pack.clauses.keys():
                yield (
                    pointer_to(f"{pointer}/{key}", number),
                    f"There is no clause {quoted(number)}. {suggestion(number, self.pack.clauses)}",
                )
        try:
            with_settings(self.pack, stated.settings)
        except RulesError as error:
            yield f"{pointer}/set", str(error)

    def _varied(
        self, base: str | None, variation: Variation, document: Document, pointer: str, heirs: tuple[str, ...]
    ) -> dict[str, Any]:
        if base is None or base not in self._records or base in heirs:
            cause = "is built on itself" if base in heirs else "is not a known record"
            message = f"{quoted(base)} {cause}." if base else "Name a record to start from with 'base'."
            raise document.error([(f"{pointer}/base", f"{message} {suggestion(base or '', self._records)}")])
        stated, home = self._records[base]
        if "base" in stated:
            parent = validate(Variation, Document(f"{home.name}, record {base}", stated))
            record = self._varied(parent.base, parent, home, pointer_to("/records", base), (*heirs, base))
        else:
            record = unshared(stated)
        for path, value in variation.change.items():
            try:
                changed(record, path, value)
            except ValueError as error:
                raise document.error([(pointer_to(f"{pointer}/change", path), str(error))]) from None
        return record

    def _view(self, record: dict[str, Any], document: Document, pointer: str) -> RecordView:
        try:
            session = load_session(record, Path(document.name).parent, self.pack.additions)
            view = evaluator_for(self.pack, session).view
        except InputError as error:
            raise document.error(
                (f"{pointer}/change", f"In the record, {fault.pointer}: {fault.message}") for fault in error.faults
            ) from None
        declared = {term.key for term in view.facts.values()}
        for key in {key for holder in view.holders for key in holder.data} - declared:
            raise document.error(
                [(f"{pointer}/change", f"No fact {quoted(key)} is declared. {suggestion(key, declared)}")]
            )
        return view

    def _condition(self, text: str, document: Document, pointer: str) -> Expression:
        try:
            condition = parse_expression(Source("example", document.name, text))
            _, problems = check_expression(self.pack, condition, "example", is_condition=True)
        except RuleFault as fault:
            problems = [fault.diagnostic]
        if problems:
            raise document.error((pointer, f"In {quoted(text)}: {found.message} {found.hint}") for found in problems)
        return condition
