"""Makes one pack of a folder's declarations and those of the pack that it extends."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from verifier.basics.message_text import capitalized, quoted, suggestion
from verifier.language.declarations import Broken, Clause, Declaration, Drop, Header, Renumber, Replace
from verifier.language.diagnostics import Diagnostic
from verifier.language.pack import LANGUAGE_VERSION, Pack, clause_order


def assemble(pack: Pack, declarations: list[Declaration]) -> Iterator[Diagnostic]:
    """Drops come first, then all renumberings at once, then replacements and additions under the new numbers."""
    if pack.parent:
        pack.names, pack.clauses = dict(pack.parent.names), dict(pack.parent.clauses)
        pack.notice, pack.decision_rule = pack.parent.notice, pack.parent.decision_rule
    yield from _take_header(pack, [found for found in declarations if isinstance(found, Header)])
    for drop in (found for found in declarations if isinstance(found, Drop)):
        shelf = pack.clauses if drop.is_clause else pack.names
        if not shelf.pop(drop.name, None):
            yield _not_inherited(drop, shelf, pack)
    yield from _renumber(pack, [found for found in declarations if isinstance(found, Renumber)])
    for declaration in declarations:
        if isinstance(declaration, Broken):
            pack.names.setdefault(declaration.name, declaration)
        elif not isinstance(declaration, Header | Drop | Renumber):
            yield from _add(pack, declaration)
    pack.clauses = dict(sorted(pack.clauses.items(), key=lambda item: clause_order(item[0])))


def _take_header(pack: Pack, headers: list[Header]) -> Iterator[Diagnostic]:
    for extra in headers[1:]:
        yield Diagnostic(extra.span, "A pack has one 'pack' line.", f"The first is at {headers[0].span.place}.")
    stated = dict(headers[0].properties) if headers else {}
    pack.title = headers[0].name if headers else pack.name
    pack.notice = stated.get("notice", pack.notice)
    pack.decision_rule = stated.get("decision_rule", pack.decision_rule)
    if stated.get("language", LANGUAGE_VERSION) != LANGUAGE_VERSION:
        message = f"The pack is written in language {stated['language']}, and this version reads {LANGUAGE_VERSION}."
        yield Diagnostic(headers[0].span, message, "Upgrade j551-verify.")


def _renumber(pack: Pack, moves: list[Renumber]) -> Iterator[Diagnostic]:
    moved = []
    for move in moves:
        if clause := pack.clauses.pop(move.name, None):
            moved.append((move, clause))
        else:
            yield _not_inherited(move, pack.clauses, pack)
    for move, clause in moved:
        if move.new_name in pack.clauses:
            yield Diagnostic(move.span, f"There is a clause {move.new_name} already.", "Drop or renumber that one too.")
        pack.clauses[move.new_name] = replace(clause, name=move.new_name)
        pack.renumbered_from[move.new_name] = move.name


def _add(pack: Pack, stated: Declaration) -> Iterator[Diagnostic]:
    declaration = stated.replacement if isinstance(stated, Replace) else stated
    shelf: dict[str, Any] = pack.clauses if isinstance(declaration, Clause) else pack.names
    earlier = shelf.get(declaration.name)
    if earlier and pack.owns(earlier) and not isinstance(earlier, Broken):
        message = f"{capitalized(declaration.label)} is declared twice."
        yield Diagnostic(stated.span, message, f"The other is at {earlier.span.place}.", declaration.label)
    elif earlier and not pack.owns(earlier) and not isinstance(stated, Replace):
        message = f"{capitalized(earlier.label)} is inherited from {earlier.span.place}."
        yield Diagnostic(stated.span, message, "To change it, write 'replace' in front.", declaration.label)
    elif not earlier and isinstance(stated, Replace):
        yield _not_inherited(stated, shelf, pack)
    shelf[declaration.name] = declaration


def _not_inherited(change: Declaration, shelf: dict[str, Any], pack: Pack) -> Diagnostic:
    hint = suggestion(change.name, shelf) if pack.parent else "This pack extends no other."
    return Diagnostic(change.span, f"There is no inherited {quoted(change.name)} to change.", hint, change.label)
