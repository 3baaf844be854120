"""Sends the errors and warnings of the open packs after each change."""

import asyncio
import gc
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from verifier.language_server.problems import ByUri, problems_of
from verifier.language_server.workspace import Workspace

# Keys that were struck while a check ran are all taken in before the next one.
_PAUSE_S = 0.01


class Publisher:
    def __init__(self, server: LanguageServer, workspace: Workspace) -> None:
        self.server, self.workspace = server, workspace
        self._found: dict[Path, ByUri] = {}
        # Changed files. An editor waits for an answer about each, even if that is the same as before.
        self._owed: set[str] = set()
        self._sent: ByUri = {}
        self._next: asyncio.TimerHandle | None = None

    def after_change(self, uri: str | None = None) -> None:
        """The changed file's pack comes first, and those that may extend it wait for a pause in the typing."""
        if uri:
            self._owed.add(uri)
        changed = [self.workspace.folder_of(file.path) for file in self.workspace.files.all() if file.uri == uri]
        opened = self.workspace.open_folders()
        # What an heir found in a file that has since changed is out of date.
        kept = (folder for folder in self._found if folder in opened)
        self._found = {
            folder: {key: each for key, each in self._found[folder].items() if key != uri} for folder in kept
        }
        self._check_soon(list(dict.fromkeys([*changed, *opened])))

    def cancel(self) -> None:
        if self._next:
            self._next.cancel()

    def _check_soon(self, folders: list[Path]) -> None:
        self.cancel()
        self._next = asyncio.get_running_loop().call_later(_PAUSE_S, self._check, folders)

    def _check(self, folders: list[Path]) -> None:
        if folders:
            self._found[folders[0]] = problems_of(folders[0], self.workspace)
        self._send()
        # Collect while nobody waits. What is left has no cycles, so the collector need not search it in a later check.
        gc.collect()
        gc.freeze()
        if folders[1:]:
            self._check_soon(folders[1:])

    def _send(self) -> None:
        merged: ByUri = {uri: [] for uri, sent in self._sent.items() if sent}
        for found in self._found.values():
            for uri, problems in found.items():
                known = merged.setdefault(uri, [])
                known += [each for each in problems if each not in known]
        for uri, problems in merged.items():
            if self._sent.get(uri) != problems or uri in self._owed:
                self._owed.discard(uri)
                self._sent[uri] = problems
                self.server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, problems))
