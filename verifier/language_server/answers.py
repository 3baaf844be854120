"""Answers an editor's requests. It holds all that the server knows, and sends nothing itself."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from lsprotocol import types

from verifier.basics.errors import RulesError
from verifier.editor_tools.formatter import formatted
from verifier.editor_tools.mentions import name_span_of
from verifier.language.syntax import Source
from verifier.language_server import navigation, outline
from verifier.language_server.completion import offers_at
from verifier.language_server.cursor import Cursor, source_in
from verifier.language_server.edits import Edit
from verifier.language_server.example_renaming import saved_text
from verifier.language_server.hover import hover_text
from verifier.language_server.open_files import OpenFile, path_of, same_for
from verifier.language_server.positions import Positions
from verifier.language_server.problems import quick_fixes
from verifier.language_server.record_values import TrialRecord
from verifier.language_server.renaming import renamable
from verifier.language_server.workspace import Workspace

_TOP = types.Position(0, 0)


class NotARuleFile(Exception):
    """The request is about a file that is not open, or is no part of a pack."""


class Answers:
    def __init__(self) -> None:
        self.workspace = Workspace()
        self.files = self.workspace.files
        self.record: TrialRecord | None = None
        # For an inherited file that a jump has led to: the folder of the pack from which it came.
        self._came_from: dict[str, Path] = {}

    def take_settings(self, settings: object) -> None:
        """They may stand by themselves or under `j551`. Paths count from the editor's first folder."""
        stated = settings.get("j551", settings) if isinstance(settings, Mapping) else None
        if not isinstance(stated, Mapping) or "record" not in stated:
            return
        root = next(iter(self.workspace.roots), Path())
        record, data_root = (stated.get(key) for key in ("record", "dataRoot"))
        folder = root / data_root if data_root and isinstance(data_root, str) else None
        self.record = TrialRecord(root / record, folder) if record and isinstance(record, str) else None

    def close(self, uri: str) -> None:
        self.files.close(uri)
        self._came_from.pop(same_for(path_of(uri) or uri), None)

    def cursor(self, uri: str, position: types.Position = _TOP, *, in_own_pack: bool = False) -> Cursor:
        file = self._file(uri)
        own = self.workspace.folder_of(file.path)
        offset = self._positions(uri).offset(position)
        heir = None if in_own_pack else self._came_from.get(same_for(file.path))
        for folder in (heir, own) if heir else (own,):
            pack = self.workspace.readable(folder)
            source = source_in(pack, file.path)
            # What the heir has dropped or replaced is known only to the file's own pack.
            if source and (folder == own or Cursor(pack, source, offset).mention):
                return Cursor(pack, source, offset)
        raise NotARuleFile

    def hover(self, params: types.HoverParams) -> types.Hover | None:
        cursor = self.cursor(params.text_document.uri, params.position)
        mention = cursor.mention
        if mention is None:
            return None
        has_errors = bool(self.workspace.examined(cursor.pack.folder).errors)
        text = hover_text(cursor.pack, mention, self.record, has_errors=has_errors)
        return types.Hover(types.MarkupContent(types.MarkupKind.Markdown, text), self.files.range_of(mention.span))

    def definition(self, params: types.DefinitionParams) -> list[types.Location]:
        cursor = self.cursor(params.text_document.uri, params.position)
        spans = navigation.definitions(cursor)
        for span in spans:
            if cursor.pack.inherits(span.source):
                self._came_from[same_for(span.source.path)] = cursor.pack.folder
        return list(map(self.files.location_of, spans))

    def references(self, params: types.ReferenceParams) -> list[types.Location]:
        cursor = self.cursor(params.text_document.uri, params.position)
        mention = cursor.mention
        found = navigation.references(cursor, mention, self.workspace) if mention else []
        wanted = (each for each in found if params.context.include_declaration or not each.declares)
        return [self.files.location_of(each.span) for each in wanted]

    def prepare_rename(self, params: types.PrepareRenameParams) -> types.Range:
        return self.files.range_of(renamable(self.cursor(params.text_document.uri, params.position)).span)

    def workspace_edit(self, edits: list[Edit]) -> types.WorkspaceEdit:
        changes: dict[str, list[types.TextEdit]] = {}
        for path in dict.fromkeys(edit.path for edit in edits):
            file = self.files.find(path)
            positions = Positions(file.text if file else saved_text(Path(path)), self.files.codec)
            in_file = sorted({edit for edit in edits if edit.path == path})
            changes[self.files.uri_of(path)] = [
                types.TextEdit(positions.range(edit.start, edit.end), edit.text) for edit in in_file
            ]
        return types.WorkspaceEdit(changes={uri: tuple(each) for uri, each in changes.items()})

    def completion(self, params: types.CompletionParams) -> list[types.CompletionItem]:
        uri = params.text_document.uri
        cursor, positions = self.cursor(uri, params.position, in_own_pack=True), self._positions(uri)
        found = offers_at(self.workspace, cursor.pack, cursor.source.path, positions.text, cursor.offset)
        typed = positions.range(found.start, cursor.offset)
        return [
            types.CompletionItem(
                offer.text,
                kind=offer.kind,
                detail=offer.detail or None,
                sort_text=f"{index:04}",
                text_edit=types.TextEdit(typed, offer.text),
            )
            for index, offer in enumerate(found.offers)
        ]

    def code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        file, positions = self._file(params.text_document.uri), self._positions(params.text_document.uri)
        pack = self.workspace.examined(self.workspace.folder_of(file.path))
        source = source_in(pack, file.path)
        start, end = positions.offset(params.range.start), positions.offset(params.range.end)
        return list(quick_fixes(pack, source, start, end, self.files)) if source else []

    def document_symbols(self, params: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
        uri = params.text_document.uri
        return list(outline.outline(self.cursor(uri, in_own_pack=True).source, self._positions(uri)))

    def workspace_symbols(self, params: types.WorkspaceSymbolParams) -> list[types.SymbolInformation]:
        return list({str(symbol.location): symbol for symbol in self._symbols(params.query.lower())}.values())

    def semantic_tokens(self, params: types.SemanticTokensParams) -> types.SemanticTokens:
        uri = params.text_document.uri
        cursor = self.cursor(uri, in_own_pack=True)
        return outline.semantic_tokens(cursor.source, cursor.mentions, self._positions(uri))

    def formatting(self, params: types.DocumentFormattingParams) -> list[types.TextEdit]:
        file, positions = self._file(params.text_document.uri), self._positions(params.text_document.uri)
        try:
            text = formatted(Source(file.path.name, str(file.path), positions.text))
        except RulesError:
            # The errors are on the screen already, and many editors format at every save.
            return []
        if text == positions.text:
            return []
        ending = "\r\n" if "\r\n" in file.text else "\n"
        return [types.TextEdit(positions.range(0, len(positions.text)), text.replace("\n", ending))]

    def _symbols(self, query: str) -> Iterator[types.SymbolInformation]:
        for pack in map(self.workspace.readable, self.workspace.open_folders()):
            for each in pack.declarations:
                title = outline.title_of(each)
                if title and query in title.lower():
                    location = self.files.location_of(name_span_of(each))
                    yield types.SymbolInformation(location, title, outline.kind_of(each), container_name=pack.name)

    def _file(self, uri: str) -> OpenFile:
        path = path_of(uri)
        file = self.files.find(path) if path else None
        if file is None:
            raise NotARuleFile
        return file

    def _positions(self, uri: str) -> Positions:
        return Positions(self._file(uri).text, self.files.codec)
