"""How long an editor waits for the errors after a change to a copy of rules/j551-2."""

import asyncio
import shutil
import statistics
import sys
import time
from pathlib import Path
from typing import NamedTuple

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from verifier.basics.resources import PACKS

COMMAND = Path(sys.executable).with_name("j551-rules")
_ROUNDS = 21


class Waits(NamedTuple):
    """In seconds, from sending a text to receiving its errors."""

    first: float
    median: float
    longest: float


def waits_for_errors(folder: Path) -> Waits:
    """The largest file is changed, since that takes longest to parse."""
    pack = Path(shutil.copytree(PACKS / "j551-2", folder / "edited"))
    return asyncio.run(_type_into(max(pack.glob("*.rules"), key=lambda path: path.stat().st_size)))


async def _type_into(path: Path) -> Waits:
    client = LanguageClient("benchmark", "1")
    published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()

    @client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    def receive(params: types.PublishDiagnosticsParams) -> None:
        published.put_nowait(params)

    uri, text = path.as_uri(), path.read_text(encoding="utf-8")
    start = time.perf_counter()
    await client.start_io(str(COMMAND), "lsp")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    client.text_document_did_open(types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, "j551rules", 0, text)))
    await published.get()
    first, waits = time.perf_counter() - start, []
    for version in range(1, _ROUNDS + 1):
        # No text comes twice, so that no answer can be a remembered one.
        slip = f"slip_{version}"
        change = types.TextDocumentContentChangeWholeDocument(text.replace("require ", f"require {slip} and ", 1))
        start = time.perf_counter()
        client.text_document_did_change(
            types.DidChangeTextDocumentParams(types.VersionedTextDocumentIdentifier(version, uri), [change])
        )
        errors = (await published.get()).diagnostics
        waits.append(time.perf_counter() - start)
        if not any(slip in error.message for error in errors):
            raise SystemExit(f"The language server did not report {slip}")
    await client.shutdown_async(None)
    client.exit(None)
    await client.stop()  # type: ignore[no-untyped-call]
    return Waits(first, statistics.median(waits), max(waits))
