"""The files that the editor holds, saved or not, and the names under which it knows them."""

import os
from pathlib import Path
from typing import NamedTuple

from lsprotocol import types
from pygls import uris
from pygls.workspace import PositionCodec

from verifier.language.syntax import Source, Span
from verifier.language_server.positions import Positions


def path_of(uri: str) -> Path | None:
    """None for a text that has no file yet."""
    path = uris.to_fs_path(uri)
    return Path(path) if path else None


def same_for(path: Path | str) -> str:
    """Equal for all spellings of one file: through links, with `..`, and on Windows in either case."""
    return os.path.normcase(os.path.realpath(path))


class OpenFile(NamedTuple):
    uri: str
    path: Path
    text: str


class OpenFiles:
    def __init__(self) -> None:
        self.codec = PositionCodec()
        self._files: dict[str, OpenFile] = {}

    def all(self) -> list[OpenFile]:
        return list(self._files.values())

    def put(self, uri: str, text: str) -> None:
        path = path_of(uri)
        if path and path.suffix.lower() == ".rules":
            self._files[same_for(path)] = OpenFile(uri, path, text)

    def close(self, uri: str) -> None:
        self._files = {key: file for key, file in self._files.items() if file.uri != uri}

    def find(self, path: Path | str) -> OpenFile | None:
        return self._files.get(same_for(path))

    def texts_in(self, folder: Path) -> dict[str, str]:
        """By path within the folder, as `same_for` spells it."""
        inside = os.path.join(same_for(folder), "")
        return {key.removeprefix(inside): file.text for key, file in self._files.items() if key.startswith(inside)}

    def uri_of(self, path: Path | str) -> str:
        """An open file keeps the editor's own spelling, such as `c%3A` for its drive."""
        file = self.find(path)
        return file.uri if file else Path(os.path.abspath(path)).as_uri()

    def positions_in(self, source: Source) -> Positions:
        file = self.find(source.path)
        return Positions(file.text if file else source.text, self.codec)

    def range_of(self, span: Span) -> types.Range:
        return self.positions_in(span.source).range(span.start, span.end)

    def location_of(self, span: Span) -> types.Location:
        return types.Location(self.uri_of(span.source.path), self.range_of(span))
