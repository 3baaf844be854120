"""From rule text to a checked pack. It reads no file and prints nothing: what is wrong is in `Pack.diagnostics`."""

from collections.abc import Callable
from pathlib import Path

from verifier.language.assembly import assemble
from verifier.language.checker import check
from verifier.language.declarations import Broken, Declaration, Header, Replace
from verifier.language.declared_units import UnitResolver, with_units
from verifier.language.diagnostics import Diagnostic, RuleFault
from verifier.language.pack import Pack
from verifier.language.parser import parse
from verifier.language.syntax import LEFT_MARGIN, Source, Span

# Gives the pack that `extends` names, or raises a RuleFault at the header's span.
FindParent = Callable[[str, Span], Pack]
Parse = Callable[[Source], tuple[list[Declaration], list[Diagnostic]]]


def compile_pack(
    folder: Path, sources: list[Source], find_parent: FindParent, *, parse: Parse = parse, lenient: bool = False
) -> Pack:
    """`parse` may remember files. A `lenient` check goes on in spite of errors in the pack that is extended."""
    pack = Pack(folder.resolve().name, folder, sources=sources)
    declarations: list[Declaration] = []
    for source in sources:
        parsed, faults = parse(source)
        declarations += parsed
        pack.diagnostics += faults
    # Without its header or its parent, all that the pack inherits would be reported as unknown.
    if any(map(_is_in_header, pack.diagnostics)):
        return pack
    header = next((found for found in declarations if isinstance(found, Header)), None)
    extends = dict(header.properties).get("extends") if header else None
    if header and extends:
        try:
            pack.parent = find_parent(extends, header.span)
        except RuleFault as fault:
            pack.diagnostics.append(fault.diagnostic)
            return pack
        pack.diagnostics += pack.parent.errors
        if pack.parent.errors and not lenient:
            return pack
    resolver = UnitResolver(pack.parent.units if pack.parent else {}, declarations)
    unit_faults = list(resolver.faults())
    pack.diagnostics += unit_faults
    pack.units = resolver.units
    # Every number in such a unit would be blamed too.
    if unit_faults and not lenient:
        return pack
    declarations = [_with_units(declaration, pack) for declaration in declarations]
    pack.diagnostics += assemble(pack, declarations)
    pack.program, problems = check(pack)
    pack.diagnostics += problems
    return pack


def _with_units(declaration: Declaration, pack: Pack) -> Declaration:
    try:
        return with_units(declaration, pack.units)
    except RuleFault as fault:
        stated = declaration.replacement if isinstance(declaration, Replace) else declaration
        pack.diagnostics.append(fault.diagnostic._replace(within=stated.label))
        return Broken(fault.diagnostic.span, declaration.name)


def _is_in_header(fault: Diagnostic) -> bool:
    text = fault.span.source.text
    margin = max((found.start() for found in LEFT_MARGIN.finditer(text[: fault.span.end])), default=0)
    return text.startswith("pack", margin)
