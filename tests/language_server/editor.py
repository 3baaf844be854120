"""An editor for the tests: a real client of the real command, with places named by the text that stands there."""

import asyncio
import re
import sys
from pathlib import Path

from lsprotocol import types
from pygls import uris

from tests.support import ROOT

SERVER = [sys.executable, "-c", f"import sys; sys.path[0] = {str(ROOT)!r}; from verifier.cli.rules import main; main()"]
SERVER.append("lsp")
HEADER = 'pack "House" extends "j551-2"\n'


def units(text):
    return len(text.encode("utf-16-le")) // 2


def lines_of(text):
    return re.findall(r"[^\n]*\n|[^\n]+$", text) + ([""] if text.endswith("\n") or not text else [])


def offset_of(text, position):
    lines = lines_of(text)
    before = lines[position.line].encode("utf-16-le")[: 2 * position.character].decode("utf-16-le")
    return len("".join(lines[: position.line]) + before)


def edited(text, edits):
    spans = [(offset_of(text, edit.range.start), offset_of(text, edit.range.end), edit.new_text) for edit in edits]
    for start, end, new in sorted(spans, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def path_of(uri):
    return Path(uris.to_fs_path(uri))


class Editor:
    def __init__(self, client):
        self.client, self.texts, self.version = client, {}, 0

    def text(self, uri):
        return self.texts[uri] if uri in self.texts else path_of(uri).read_bytes().decode()

    async def open(self, path, text=None, uri=None):
        uri = uri or Path(path).as_uri()
        self.texts[uri] = self.text(uri) if text is None else text
        document = types.TextDocumentItem(uri, "j551rules", 0, self.texts[uri])
        self.client.diagnostics.pop(uri, None)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(document))
        await self.until(lambda: uri in self.client.diagnostics)
        return uri

    async def type(self, uri, text):
        self.texts[uri], self.version = text, self.version + 1
        document = types.VersionedTextDocumentIdentifier(self.version, uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.diagnostics.pop(uri, None)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        await self.until(lambda: uri in self.client.diagnostics)

    def close(self, uri):
        del self.texts[uri]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(uri)))

    async def until(self, condition):
        async with asyncio.timeout(60):
            while not condition():
                await asyncio.sleep(0.01)

    def problems(self, uri):
        return [(self.under(uri, each.range), each.message) for each in self.client.diagnostics.get(uri, ())]

    def under(self, uri, span):
        text = self.text(uri)
        return text[offset_of(text, span.start) : offset_of(text, span.end)]

    def line_at(self, location):
        return lines_of(self.text(location.uri))[location.range.start.line].strip()

    def place(self, uri, marked):
        """`marked` is a piece of the file with | at the cursor."""
        text = self.text(uri)
        before = text[: text.index(marked.replace("|", "")) + marked.index("|")]
        position = types.Position(before.count("\n"), units(before.rpartition("\n")[2]))
        return {"text_document": types.TextDocumentIdentifier(uri), "position": position}

    async def hover(self, uri, marked):
        found = await self.client.text_document_hover_async(types.HoverParams(**self.place(uri, marked)))
        return found and found.contents.value.replace("\\", "")

    async def definition(self, uri, marked):
        [found] = await self.client.text_document_definition_async(types.DefinitionParams(**self.place(uri, marked)))
        return found

    async def follow(self, uri, marked):
        found = await self.definition(uri, marked)
        return found.uri if found.uri in self.texts else await self.open(path_of(found.uri)), self.line_at(found)

    async def references(self, uri, marked, *, declarations=True):
        params = types.ReferenceParams(types.ReferenceContext(declarations), **self.place(uri, marked))
        return await self.client.text_document_references_async(params)

    async def completions(self, uri, marked):
        return await self.client.text_document_completion_async(types.CompletionParams(**self.place(uri, marked)))

    async def rename(self, uri, marked, new):
        """Carries the renaming out, and saves all."""
        params = types.RenameParams(new_name=new, **self.place(uri, marked))
        found = await self.client.text_document_rename_async(params)
        for each, edits in found.changes.items():
            path_of(each).write_bytes(edited(self.text(each), edits).encode())
        for each in found.changes.keys() & self.texts.keys():
            await self.type(each, path_of(each).read_bytes().decode())
        return sorted(path_of(each).name for each in found.changes)
