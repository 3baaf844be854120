import pytest_asyncio
import pytest_lsp
from lsprotocol import types

from tests.language_server.editor import SERVER, Editor


@pytest_lsp.fixture(scope="module", config=pytest_lsp.ClientServerConfig(server_command=SERVER))
async def client(lsp_client: pytest_lsp.LanguageClient):
    lsp_client.feature(types.CLIENT_REGISTER_CAPABILITY)(lambda params: None)
    await lsp_client.initialize_session(types.InitializeParams(pytest_lsp.client_capabilities("visual-studio-code")))
    yield
    await lsp_client.shutdown_session()


@pytest_asyncio.fixture(loop_scope="module")
async def editor(client):
    editor = Editor(client)
    client.messages.clear()
    yield editor
    for uri in list(editor.texts):
        editor.close(uri)
    assert not [each.message for each in client.messages if each.type == types.MessageType.Error]
