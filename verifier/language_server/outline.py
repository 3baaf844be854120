"""A file's clauses and other declarations as a list, and its text in colours."""

from collections.abc import Iterator
from typing import get_args

from lsprotocol import types

from verifier.basics.message_text import printable
from verifier.editor_tools.highlighting import Role, pieces_in
from verifier.editor_tools.mentions import Mentions
from verifier.language import declarations as d
from verifier.language.syntax import Source, Span
from verifier.language_server.positions import Positions
from verifier.language_server.workspace import parsed

_ROLES: list[str] = list(get_args(Role))
LEGEND = types.SemanticTokensLegend(_ROLES, ["declaration"])
_KINDS: dict[type[d.Declaration], types.SymbolKind] = {
    d.Header: types.SymbolKind.Package,
    d.Clause: types.SymbolKind.Class,
    d.Rule: types.SymbolKind.Method,
    d.Setting: types.SymbolKind.Constant,
    d.Table: types.SymbolKind.Array,
    d.Fact: types.SymbolKind.Field,
    d.Words: types.SymbolKind.Enum,
}


def outline(source: Source, positions: Positions) -> Iterator[types.DocumentSymbol]:
    declarations, _ = parsed(source)
    for stated in declarations:
        declaration = stated.replacement if isinstance(stated, d.Replace) else stated
        if declaration.name.strip():
            span, name = declaration.span, declaration.name_span
            yield types.DocumentSymbol(
                title_of(declaration),
                kind_of(declaration),
                positions.range(span.start, span.end),
                positions.range(name.start, name.end),
                detail="has an error" if isinstance(stated, d.Broken) else span.text.split()[0],
            )


def title_of(declaration: d.Declaration) -> str:
    return printable(
        f"{declaration.name} {declaration.title}" if isinstance(declaration, d.Clause) else declaration.name
    )


def kind_of(declaration: d.Declaration) -> types.SymbolKind:
    return _KINDS.get(type(declaration), types.SymbolKind.Function)


def semantic_tokens(source: Source, mentions: Mentions, positions: Positions) -> types.SemanticTokens:
    # The source may be a mended one. What was blanked in it is on the screen, and has its colours too.
    shown = Source(source.name, source.path, positions.text)
    data: list[int] = []
    last = types.Position(0, 0)
    for piece in pieces_in(Span(shown, 0, len(shown.text), 1), mentions):
        declares = int(piece.mention is not None and piece.mention.declares)
        offset = piece.span.start
        for line in piece.span.text.split("\n"):
            start = positions.position(offset)
            column = start.character - (last.character if start.line == last.line else 0)
            data += [start.line - last.line, column, positions.codec.client_num_units(line)]
            data += [_ROLES.index(piece.role), declares]
            last, offset = start, offset + len(line) + 1
    return types.SemanticTokens(data)
