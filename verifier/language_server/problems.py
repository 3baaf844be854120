"""The checker's errors and warnings as an editor shows them, and their hints as quick fixes."""

from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types

from verifier.basics.errors import RulesError
from verifier.basics.message_text import counted, printable, quoted
from verifier.language import declarations as d
from verifier.language.diagnostics import Diagnostic, in_order
from verifier.language.pack import Pack
from verifier.language.syntax import Source, Span
from verifier.language_server.open_files import OpenFiles
from verifier.language_server.workspace import Workspace, parsed

ByUri = dict[str, list[types.Diagnostic]]
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
_SOURCE = "j551-rules"


def problems_of(folder: Path, workspace: Workspace) -> ByUri:
    files = workspace.files
    shown: ByUri = {file.uri: [] for file in files.all() if workspace.folder_of(file.path) == folder}
    try:
        pack = workspace.examined(folder)
    except RulesError as error:
        top = types.Range(types.Position(0, 0), types.Position(0, 0))
        return {uri: [types.Diagnostic(top, str(error), _SEVERITIES["error"], source=_SOURCE)] for uri in shown}
    for found in in_order(pack.diagnostics):
        shown.setdefault(files.uri_of(found.span.source.path), []).append(_shown(found, files))
    inherited = [found for found in in_order(pack.errors) if found.span.source not in pack.sources]
    if inherited:
        header = _pack_line(pack)
        shown.setdefault(files.uri_of(header.source.path), []).append(_pointing_to(inherited, header, files))
    return shown


def quick_fixes(pack: Pack, source: Source, start: int, end: int, files: OpenFiles) -> Iterator[types.CodeAction]:
    """For the problems on the lines from one offset to the other."""
    first_line, last_line = (source.text.count("\n", 0, offset) + 1 for offset in (start, end))
    for found in in_order(pack.diagnostics):
        fix = found.correction
        if fix and fix.span.source is source and first_line <= found.span.line <= last_line:
            edit = types.TextEdit(files.range_of(fix.span), fix.text)
            yield types.CodeAction(
                f"Write {quoted(fix.text)} for {quoted(fix.span.text)}",
                types.CodeActionKind.QuickFix,
                diagnostics=[_shown(found, files)],
                is_preferred=True,
                edit=types.WorkspaceEdit(changes={files.uri_of(source.path): [edit]}),
            )


def _shown(found: Diagnostic, files: OpenFiles) -> types.Diagnostic:
    # The place tells the clause, but not which use of a definition is at fault.
    use = f"In {found.within}." if "used by" in found.within else ""
    message = "\n".join(printable(part) for part in (found.message, found.hint, use) if part)
    return types.Diagnostic(
        files.range_of(_first_line(found.span)), message, _SEVERITIES[found.severity], source=_SOURCE
    )


def _pointing_to(errors: list[Diagnostic], header: Span, files: OpenFiles) -> types.Diagnostic:
    """Errors in files that are not open would go unseen."""
    first = errors[0]
    message = f"{counted(len(errors), 'error')} in inherited rules. The first is at {first.span.place}: {first.message}"
    return types.Diagnostic(
        files.range_of(_first_line(header)),
        printable(message),
        _SEVERITIES["error"],
        source=_SOURCE,
        related_information=[
            types.DiagnosticRelatedInformation(files.location_of(each.span), printable(each.message)) for each in errors
        ],
    )


def _pack_line(pack: Pack) -> Span:
    return next(each.span for source in pack.sources for each in parsed(source)[0] if isinstance(each, d.Header))


def _first_line(span: Span) -> Span:
    return span._replace(end=span.start + len(span.text.partition("\n")[0]))
