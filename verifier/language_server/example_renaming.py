"""Carries a renaming into a pack's examples and its form for new records."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import yaml

from verifier.basics.errors import InputError
from verifier.basics.files import decode, read_bytes
from verifier.basics.message_text import quoted
from verifier.editor_tools.examples import Example, Examples, StatedExample
from verifier.editor_tools.mentions import in_checked
from verifier.editor_tools.mutation import mutants
from verifier.editor_tools.testing import disagreements
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.checker import check_expression
from verifier.language.diagnostics import RuleFault
from verifier.language.loading import find_pack
from verifier.language.pack import Pack
from verifier.language.parser import parse_expression
from verifier.language.syntax import Source
from verifier.language_server.edits import CannotRename, Edit, whole_word
from verifier.language_server.open_files import same_for
from verifier.language_server.positions import as_checked

# Reading every example of every inherited pack would take seconds, only to learn that they run elsewhere.
_TRIED_IN = re.compile(r"""^tried_in:[ \t]*["']?([^"'#\n]*[^"'#\s])""", re.MULTILINE)


class _File(NamedTuple):
    path: str
    text: str


def saved_text(path: Path) -> str:
    return as_checked(decode(read_bytes(path), str(path)))


class ExampleRenamer:
    def __init__(self, before: Pack, after: Pack, old: str, new: str, *, is_in_scope: bool) -> None:
        """`is_in_scope` says that the old name, written in an example of this pack, is the one being renamed."""
        self.before, self.after, self.old, self.new, self.is_in_scope = before, after, old, new, is_in_scope

    def edits(self) -> Iterator[Edit]:
        """Raises CannotRename."""
        for path in sorted(self.before.folder.rglob("*.yaml.txt")) if self.is_in_scope else ():
            yield from self._in_form(_File(str(path), saved_text(path)))
        for earlier, later in zip(self.before.lineage(), self.after.lineage(), strict=True):
            paths = sorted(path for path in earlier.folder.rglob("*") if path.suffix in (".yaml", ".yml"))
            files = [_File(str(path), saved_text(path)) for path in paths]
            if same_for(_run_in(earlier, files)) == same_for(self.before.folder):
                yield from self._in_files(files, earlier, later)

    def _in_files(self, files: list[_File], owner_before: Pack, owner_after: Pack) -> Iterator[Edit]:
        try:
            examples = {(each.document.name, each.pointer): each for each in Examples(owner_before).all}
        except InputError as error:
            raise CannotRename(f"Save all files, and mend the examples first. {error.faults[0]}") from None
        earlier, later = mutants(owner_before, self.before), mutants(owner_after, self.after)
        descriptions = {old.description: new.description for old, new in zip(earlier, later, strict=True)}
        for file in files:
            root = yaml.compose(file.text, yaml.SafeLoader)
            yield from _in_equivalents(file, _child(root, "equivalent"), descriptions)
            for index, node in enumerate(_entries(_child(root, "examples"))):
                yield from self._in_example(file, node, examples[file.path, f"/examples/{index}"])

    def _in_form(self, file: _File) -> Iterator[Edit]:
        for found in re.finditer(rf"""\bnumber\(\s*["']({self.old})["']""", file.text):
            yield Edit(file.path, found.start(1), found.end(1), self.new)

    def _in_example(self, file: _File, node: yaml.Node, example: Example) -> Iterator[Edit]:
        if self.is_in_scope:
            for key in _keys(_child(node, "set")):
                yield from _replaced(file, key, whole_word(self.old), self.new) if key.value == self.old else ()
            for condition in _entries(_child(node, "holds")):
                yield from self._in_condition(file, condition)
        for clause, texts in _pairs(_child(node, "says")):
            for text in _entries(texts):
                yield from self._in_finding(file, text, example, clause.value)
        # A name of one word may be just a word there, and no finding shows which.
        for _, texts in _pairs(_child(node, "never_says")) if "_" in self.old else ():
            for text in _entries(texts):
                yield from self._reworded(file, text)

    def _in_condition(self, file: _File, node: yaml.Node) -> Iterator[Edit]:
        try:
            condition = parse_expression(Source("", "", node.value))
        except RuleFault:
            return
        checked, _ = check_expression(self.before, condition, "")
        mentions = [
            each for each in in_checked(self.before, c.walk(checked)) if each.span.source is condition.span.source
        ]
        starts = {each.span.start for each in mentions if each.meaning is self.before.names[self.old]}
        if starts and any(
            each.span.text == self.new and not isinstance(each.meaning, d.Declaration) for each in mentions
        ):
            raise CannotRename(f"The example at {_place(file, node)} has a {quoted(self.new)} of its own.")
        # Quotes and folded lines shift the offsets in the file, but not the order of the words.
        in_value = re.finditer(whole_word(self.old), node.value)
        in_file = _replaced(file, node, whole_word(self.old), self.new)
        yield from (edit for found, edit in zip(in_value, in_file, strict=False) if found.start() in starts)

    def _in_finding(self, file: _File, node: yaml.Node, example: Example, clause: str) -> Iterator[Edit]:
        """Findings call a value by its name, so the text that an example expects may change with it."""
        if clause not in self.before.clauses or not self._says(self.before, example, clause, node.value):
            return
        if self._says(self.after, example, clause, node.value):
            return
        reworded = self._reworded_text(node.value)
        if not self._says(self.after, example, clause, reworded):
            raise CannotRename(f"The example at {_place(file, node)} expects a part of the old name. Reword it first.")
        yield from self._reworded(file, node)

    def _says(self, pack: Pack, example: Example, clause: str, text: str) -> bool:
        settings = dict(example.stated.settings)
        if pack is self.after and self.is_in_scope and self.old in settings:
            settings[self.new] = settings.pop(self.old)
        only_this = StatedExample(name="", says={clause: [text]}).model_copy(update={"settings": settings})
        return not any(disagreements(replace(example, stated=only_this, conditions=[]), pack))

    def _spellings(self) -> dict[str, str]:
        """Patterns for the old name in a finding, each with what takes its place."""
        in_words = "(?i)" + whole_word(r"\s+".join(self.old.split("_")))
        as_name = {whole_word(self.old): self.new} if "_" in self.old else {}
        return as_name | {in_words: self.new.replace("_", " ")}

    def _reworded_text(self, text: str) -> str:
        for pattern, new in self._spellings().items():
            text = re.sub(pattern, new, text)
        return text

    def _reworded(self, file: _File, node: yaml.Node) -> Iterator[Edit]:
        for pattern, new in self._spellings().items():
            yield from _replaced(file, node, pattern, new)


def _run_in(pack: Pack, files: list[_File]) -> Path:
    """The folder of the pack in which these examples are run."""
    stated = (found[1] for file in files for found in _TRIED_IN.finditer(file.text))
    return next((find_pack(name, beside=pack.folder) for name in stated), pack.folder)


def _in_equivalents(file: _File, node: yaml.Node | None, descriptions: dict[str, str]) -> Iterator[Edit]:
    """Their keys quote the rules, cut to a length."""
    for key in _keys(node):
        description = descriptions.get(key.value, key.value)
        if description != key.value:
            yield Edit(file.path, key.start_mark.index, key.end_mark.index, json.dumps(description, ensure_ascii=False))


def _pairs(node: yaml.Node | None) -> list[tuple[yaml.Node, yaml.Node]]:
    return list(node.value) if isinstance(node, yaml.MappingNode) else []


def _keys(node: yaml.Node | None) -> list[yaml.Node]:
    return [key for key, _ in _pairs(node)]


def _child(node: yaml.Node | None, name: str) -> yaml.Node | None:
    return next((value for key, value in _pairs(node) if key.value == name), None)


def _entries(node: yaml.Node | None) -> list[yaml.Node]:
    """A lone value stands for a list of one."""
    if node is None or node.tag.endswith(":null"):
        return []
    return list(node.value) if isinstance(node, yaml.SequenceNode) else [node]


def _replaced(file: _File, node: yaml.Node, pattern: str, new: str) -> Iterator[Edit]:
    for found in re.compile(pattern).finditer(file.text, node.start_mark.index, node.end_mark.index):
        yield Edit(file.path, found.start(), found.end(), new)


def _place(file: _File, node: yaml.Node) -> str:
    return f"{file.path}:{node.start_mark.line + 1}"
