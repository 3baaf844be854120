import asyncio

import pytest
from lsprotocol import types
from pygls.lsp.server import LanguageServer

from verifier.language_server.answers import Answers
from verifier.language_server.publishing import Publisher
from verifier.language_server.server import _follow_the_editor


@pytest.mark.parametrize(("last_message", "checks"), [(types.SHUTDOWN, 0), (types.EXIT, 0), (None, 1)])
async def test_no_check_runs_once_the_editor_has_left(last_message, checks, monkeypatch):
    checked = []
    monkeypatch.setattr(Publisher, "_check", checked.append)
    server = LanguageServer("test", "0")
    _follow_the_editor(server, Answers())
    handlers = server.protocol.fm.features
    handlers[types.TEXT_DOCUMENT_DID_SAVE](None)
    if last_message:
        handlers[last_message](None)
    await asyncio.sleep(0.05)
    assert len(checked) == checks
