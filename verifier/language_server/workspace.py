"""Checks packs as they stand in the editor, and does again only what a change has touched."""

import os
from collections import deque
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from verifier.basics.errors import RulesError
from verifier.editor_tools.mentions import Mentions
from verifier.language.compiling import FindParent, compile_pack
from verifier.language.diagnostics import RuleFault
from verifier.language.loading import digest, first_names_in, parent_folder, read_sources, read_texts
from verifier.language.pack import Pack
from verifier.language.parser import parse
from verifier.language.syntax import Source, Span
from verifier.language_server.mending import mended
from verifier.language_server.open_files import OpenFiles, same_for
from verifier.language_server.pack_folders import folder_of
from verifier.language_server.positions import as_checked

# Texts to try in place of the real ones, by the path of their Source.
Trial = Mapping[str, str]
_FILES_KEPT = 256
_PACKS_KEPT = 12
_VERSIONS_KEPT = 3

# Sources are told apart by identity, so a text that has not changed must stay the same object.
_source = lru_cache(_FILES_KEPT)(Source)
parsed = lru_cache(_FILES_KEPT)(parse)


@lru_cache(8)
def mentions_in(pack: Pack) -> Mentions:
    return Mentions(pack, parsed)


class _Checked(NamedTuple):
    pack: Pack
    lenient: bool


class Workspace:
    def __init__(self) -> None:
        self.files = OpenFiles()
        # The folders that the editor has open.
        self.roots: list[Path] = []
        self._spellings: dict[str, Path] = {}
        self._checked: dict[Path, deque[_Checked]] = {}

    def folder_of(self, path: Path) -> Path:
        return self._one_spelling(folder_of(path, self.files))

    def open_folders(self) -> list[Path]:
        by_parent = {file.path.parent: file.path for file in self.files.all()}
        return list(dict.fromkeys(map(self.folder_of, by_parent.values())))

    def examined(self, folder: Path, trial: Trial | None = None) -> Pack:
        """With the errors and warnings that `j551-rules check` would give after saving. Raises RulesError."""
        return self._pack(self._one_spelling(folder), trial or {}, (), lenient=False)

    def readable(self, folder: Path, trial: Trial | None = None) -> Pack:
        """As much as can be made of a pack in spite of its errors, and of those in the packs that it extends."""
        return self._pack(self._one_spelling(folder), trial or {}, (), lenient=True)

    def _one_spelling(self, folder: Path) -> Path:
        """The first one seen. Resolving it would turn a drive that is mapped on Windows into a network path."""
        key, plain = same_for(folder), os.path.abspath(folder)
        return self._spellings.setdefault(key, Path(plain if same_for(plain) == key else key))

    def _pack(self, folder: Path, trial: Trial, heirs: tuple[Path, ...], *, lenient: bool) -> Pack:
        def find_parent(name: str, header: Span) -> Pack:
            parent = self._one_spelling(parent_folder(name, header, folder, heirs))
            try:
                return self._pack(parent, trial, (*heirs, folder.resolve()), lenient=lenient)
            except RulesError as error:
                raise RuleFault(header, str(error)) from None

        sources = [self._source(each, trial, lenient) for each in read_sources(folder, self._texts)]
        first_names = first_names_in(folder)
        kept = self._versions_of(folder)
        for each in list(kept):
            pack = each.pack
            is_alike = each.lenient == lenient or not (pack.parent and pack.parent.errors)
            if is_alike and (pack.sources, pack.first_names) == (sources, first_names) and _stands(pack, find_parent):
                kept.remove(each)
                kept.append(each)
                return pack
        pack = compile_pack(folder, sources, find_parent, parse=parsed, lenient=lenient)
        pack.sha256, pack.first_names = digest(sources, pack.parent), first_names
        kept.append(_Checked(pack, lenient))
        return pack

    def _versions_of(self, folder: Path) -> deque[_Checked]:
        """The packs that were asked for longest ago are forgotten."""
        self._checked[folder] = self._checked.pop(folder, deque(maxlen=_VERSIONS_KEPT))
        for stale in list(self._checked)[:-_PACKS_KEPT]:
            del self._checked[stale]
        return self._checked[folder]

    def _texts(self, folder: Path) -> dict[str, str]:
        unsaved = self.files.texts_in(folder)
        is_new = bool(unsaved) and not any(path.suffix.lower() == ".rules" for path in folder.rglob("*"))
        saved = {} if is_new else read_texts(folder)
        texts = {name: unsaved.pop(os.path.normcase(name), text) for name, text in saved.items()}
        texts |= {Path(name).as_posix(): text for name, text in unsaved.items()}
        return {name: as_checked(text) for name, text in texts.items()}

    def _source(self, read: Source, trial: Trial, lenient: bool) -> Source:
        source = _source(read.name, read.path, trial.get(read.path, read.text))
        return _mended(source) if lenient else source


@lru_cache(_FILES_KEPT)
def _mended(source: Source) -> Source:
    _, faults = parsed(source)
    if not faults:
        return source
    return _source(source.name, source.path, mended(source.text, [fault.span.start for fault in faults]))


def _stands(pack: Pack, find_parent: FindParent) -> bool:
    """Whether the pack that it extends is still the one that it was checked against."""
    if pack.header is None:
        # The check may have ended at a parent that could not be found, and now can.
        return not pack.errors
    extends = dict(pack.header.properties).get("extends")
    try:
        return not extends or find_parent(extends, pack.header.span) is pack.parent
    except RuleFault:
        return False
