"""Binds the protocol's messages to the answers, over standard input and output."""

from collections.abc import Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from verifier.basics.errors import VerifierError
from verifier.language_server.answers import Answers, NotARuleFile
from verifier.language_server.edits import CannotRename
from verifier.language_server.open_files import path_of
from verifier.language_server.outline import LEGEND
from verifier.language_server.publishing import Publisher
from verifier.language_server.renaming import renaming
from verifier.version import __version__


def serve() -> None:
    # Rule files are small, and a whole text cannot drift from the editor's.
    server = LanguageServer("j551-rules", __version__, types.TextDocumentSyncKind.Full)
    answers = Answers()
    _follow_the_editor(server, answers)
    _answer_requests(server, answers)
    server.start_io()


def _follow_the_editor(server: LanguageServer, answers: Answers) -> None:
    publisher = Publisher(server, answers.workspace)

    @server.feature(types.INITIALIZE)
    def initialize(params: types.InitializeParams) -> None:
        answers.files.codec = server.workspace.position_codec
        uris = [folder.uri for folder in params.workspace_folders or ()] or [server.workspace.root_uri or ""]
        answers.workspace.roots = list(filter(None, map(path_of, uris)))
        answers.take_settings(params.initialization_options)

    @server.feature(types.INITIALIZED)
    def watch_files(params: types.InitializedParams) -> None:
        workspace = server.client_capabilities.workspace
        if workspace and workspace.did_change_watched_files and workspace.did_change_watched_files.dynamic_registration:
            watched = types.DidChangeWatchedFilesRegistrationOptions([types.FileSystemWatcher("**/*.rules")])
            registration = types.Registration("rule files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, watched)
            server.client_register_capability(types.RegistrationParams([registration]))

    @server.feature(types.WORKSPACE_DID_CHANGE_CONFIGURATION)
    def configure(params: types.DidChangeConfigurationParams) -> None:
        answers.take_settings(params.settings)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def change(params: types.DidOpenTextDocumentParams | types.DidChangeTextDocumentParams) -> None:
        uri = params.text_document.uri
        answers.files.put(uri, server.workspace.get_text_document(uri).source)
        publisher.after_change(uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def close(params: types.DidCloseTextDocumentParams) -> None:
        answers.close(params.text_document.uri)
        publisher.after_change()

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def change_on_disk(_: LanguageServer, params: object) -> None:
        publisher.after_change()

    @server.feature(types.SHUTDOWN)
    @server.feature(types.EXIT)
    def stop(_: LanguageServer, params: object) -> None:
        # Sent to a closed pipe, a late result makes pygls report its own failure to that pipe again and again.
        publisher.cancel()


def _answer_requests(server: LanguageServer, answers: Answers) -> None:
    def rename(params: types.RenameParams) -> types.WorkspaceEdit:
        cursor = answers.cursor(params.text_document.uri, params.position)
        try:
            found = renaming(cursor, params.new_name, answers.workspace)
        except VerifierError as error:
            raise CannotRename(str(error)) from None
        if found.caution:
            server.window_show_message(types.ShowMessageParams(types.MessageType.Warning, found.caution))
        return answers.workspace_edit(found.edits)

    def answer(method: str, work: Callable[[Any], object], options: object = None) -> None:
        @server.feature(method, options)
        def guarded(_: LanguageServer, params: object) -> object:
            try:
                return work(params)
            except CannotRename as refusal:
                raise JsonRpcException(str(refusal), types.LSPErrorCodes.RequestFailed.value) from None
            except (NotARuleFile, VerifierError):
                # A pack that cannot be read says so among the errors.
                return None

    answer(types.TEXT_DOCUMENT_HOVER, answers.hover)
    answer(types.TEXT_DOCUMENT_DEFINITION, answers.definition)
    answer(types.TEXT_DOCUMENT_REFERENCES, answers.references)
    answer(types.TEXT_DOCUMENT_PREPARE_RENAME, answers.prepare_rename)
    answer(types.TEXT_DOCUMENT_RENAME, rename)
    answer(types.TEXT_DOCUMENT_COMPLETION, answers.completion, types.CompletionOptions(trigger_characters=["."]))
    answer(
        types.TEXT_DOCUMENT_CODE_ACTION, answers.code_actions, types.CodeActionOptions([types.CodeActionKind.QuickFix])
    )
    answer(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, answers.document_symbols)
    answer(types.WORKSPACE_SYMBOL, answers.workspace_symbols)
    answer(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, answers.semantic_tokens, LEGEND)
    answer(types.TEXT_DOCUMENT_FORMATTING, answers.formatting)
