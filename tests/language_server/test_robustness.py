"""Without a client, since it asks hundreds of questions."""

import random

from lsprotocol import types

from tests.support import EXAMPLES, ROOT, write
from verifier.language_server.answers import Answers
from verifier.language_server.problems import problems_of


def ask_everything(answers, uri, position):
    document = types.TextDocumentIdentifier(uri)
    answers.completion(types.CompletionParams(document, position))
    answers.definition(types.DefinitionParams(document, position))
    answers.document_symbols(types.DocumentSymbolParams(document))
    answers.formatting(types.DocumentFormattingParams(document, types.FormattingOptions(2, True)))
    assert min(answers.semantic_tokens(types.SemanticTokensParams(document)).data, default=0) >= 0
    return answers.hover(types.HoverParams(document, position))


def test_every_question_is_answered_wherever_a_line_is_left_unfinished(tmp_path):
    text = (ROOT / "tests" / "language" / "every_construct.rules").read_text(encoding="utf-8")
    uri, answers, hovers = write(tmp_path / "pack.rules", text).as_uri(), Answers(), []
    answers.take_settings({"record": str(EXAMPLES / "compliant.yaml")})
    for cut in random.Random(1).sample(range(len(text)), 40):
        before, later_lines = text[:cut], text[text.index("\n", cut) :]
        answers.files.put(uri, before + later_lines)
        assert uri in problems_of(answers.workspace.folder_of(tmp_path / "pack.rules"), answers.workspace)
        hovers.append(ask_everything(answers, uri, types.Position(before.count("\n"), len(before.rpartition("\n")[2]))))
    assert any(hovers)
