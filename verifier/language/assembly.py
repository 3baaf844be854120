"""Makes one pack of a folder's declarations and those of the pack that it extends."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from verifier.basics.message_text import capitalized, quoted
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Diagnostic, near_miss
from verifier.language.pack import LANGUAGE_VERSION, Pack, clause_order


def assemble(pack: Pack, declarations: list[d.Declaration]) -> Iterator[Diagnostic]:
    """Drops come first, then all renumberings at once, then replacements and additions under the new numbers."""
    if pack.parent:
        _inherit(pack, pack.parent)
    yield from _take_header(pack, declarations)
    for drop in (found for found in declarations if isinstance(found, d.Drop)):
        yield from _drop_clauses(pack, drop) if drop.is_clause else _drop_name(pack, drop)
    yield from _renumber(pack, [found for found in declarations if isinstance(found, d.Renumber)])
    for declaration in declarations:
        if isinstance(declaration, d.Broken):
            pack.names.setdefault(declaration.name, declaration)
        elif not isinstance(declaration, d.Header | d.Drop | d.Renumber):
            yield from _add(pack, declaration, declarations)
    pack.clauses = dict(sorted(pack.clauses.items(), key=lambda item: clause_order(item[0])))


def _inherit(pack: Pack, parent: Pack) -> None:
    pack.names, pack.clauses = dict(parent.names), dict(parent.clauses)
    pack.decision_rule = parent.decision_rule
    # What the inherited rules rest on must still be said, so the notice stays until the pack states its own.
    pack.notice = parent.notice
    parents_keys = {name: name for name in parent.names}
    pack.inherited_keys = parent.inherited_keys | dict.fromkeys(parent.sources, parents_keys)


def _take_header(pack: Pack, declarations: list[d.Declaration]) -> Iterator[Diagnostic]:
    headers = [found for found in declarations if isinstance(found, d.Header)]
    for extra in headers[1:]:
        yield Diagnostic(extra.span, "A pack has one 'pack' line.", f"The first is at {headers[0].span.place}.")
    stated = dict(headers[0].properties) if headers else {}
    pack.header = headers[0] if headers else None
    pack.title = headers[0].name if headers else pack.name
    pack.notice = stated.get("notice", pack.notice)
    curve = next(filter(_is_a_curve, declarations), None)
    if curve and pack.notice and "notice" not in stated:
        message = "This states a curve, and the audit would still print the notice of the pack that it extends."
        hint = 'Give the pack a notice of its own. With notice "" it has none.'
        yield Diagnostic(curve.name_span, message, hint, curve.label, "warning")
    pack.decision_rule = stated.get("decision_rule", pack.decision_rule)
    if stated.get("language", LANGUAGE_VERSION) != LANGUAGE_VERSION:
        message = f"The pack is written in language {stated['language']}, and this version reads {LANGUAGE_VERSION}."
        yield Diagnostic(headers[0].span, message, "Upgrade j551-verify.")


def _is_a_curve(stated: d.Declaration) -> bool:
    declared = stated.replacement if isinstance(stated, d.Replace) else stated
    return isinstance(declared, d.Table) and declared.keyword == "curve"


def _drop_clauses(pack: Pack, drop: d.Drop) -> Iterator[Diagnostic]:
    """`A.*` is clause A and all that is numbered under it."""
    group = drop.name.removesuffix(".*")
    is_group = group != drop.name
    numbers = [number for number in pack.clauses if number == group or (is_group and number.startswith(f"{group}."))]
    if not numbers:
        yield _not_inherited(drop, pack.clauses, pack)
    for number in numbers:
        del pack.clauses[number]


def _drop_name(pack: Pack, drop: d.Drop) -> Iterator[Diagnostic]:
    if drop.name not in pack.names:
        yield _not_inherited(drop, pack.names, pack)
    elif isinstance(pack.names[drop.name], d.Exhibit | d.Verdict) or not _has_later_users(pack, drop.name):
        del pack.names[drop.name]
    else:
        _set_aside(pack, drop.name)


def _has_later_users(pack: Pack, name: str) -> bool:
    """Whether something needs the name that the editor who dropped it could not know of."""
    parent = pack.parent
    if parent is None or not any(each.first_names is not None for each in parent.lineage()):
        return False
    later = (each for each in parent.declarations if not parent.always_had(each.listed_name))
    return any(_mentions(each, name) for each in later)


def _mentions(declaration: d.Declaration, name: str) -> bool:
    return any(isinstance(part, s.Name | s.Call | s.Apply) and part.name == name for part in s.walk(declaration))


def _renumber(pack: Pack, moves: list[d.Renumber]) -> Iterator[Diagnostic]:
    moved = []
    for move in moves:
        if clause := pack.clauses.pop(move.name, None):
            moved.append((move, clause))
        else:
            yield _not_inherited(move, pack.clauses, pack)
    for move, clause in moved:
        in_the_way = pack.clauses.get(move.new_name)
        if in_the_way and _came_later(pack, in_the_way, []):
            _set_clause_aside(pack, move.new_name)
        elif in_the_way:
            yield Diagnostic(move.span, f"There is a clause {move.new_name} already.", "Drop or renumber that one too.")
        pack.clauses[move.new_name] = replace(clause, name=move.new_name)
        pack.renumbered_from[move.new_name] = move.name


def _add(pack: Pack, stated: d.Declaration, own: list[d.Declaration]) -> Iterator[Diagnostic]:
    declaration = stated.replacement if isinstance(stated, d.Replace) else stated
    shelf: Mapping[str, d.Declaration] = pack.clauses if isinstance(declaration, d.Clause) else pack.names
    earlier = shelf.get(declaration.name)
    if earlier is None:
        if isinstance(stated, d.Replace):
            yield _not_inherited(stated, shelf, pack)
    elif pack.owns(earlier):
        if not isinstance(earlier, d.Broken):
            message = f"{capitalized(declaration.label)} is declared twice."
            yield Diagnostic(stated.span, message, f"The other is at {earlier.span.place}.", declaration.label)
    elif not isinstance(stated, d.Replace):
        yield from _keep_both(pack, declaration, earlier, own)
    if isinstance(declaration, d.Clause):
        pack.clauses[declaration.name] = declaration
    else:
        pack.names[declaration.name] = declaration


def _keep_both(
    pack: Pack, own: d.Declaration, inherited: d.Declaration, all_own: list[d.Declaration]
) -> Iterator[Diagnostic]:
    """A name stays the pack's own if it may be older than the inherited one. Otherwise `replace` was forgotten."""
    if isinstance(own, d.Words):
        _set_aside(pack, own.name)
        return
    if isinstance(own, d.Measure):
        if own != inherited:
            message = f"The pack that this extends declares it in another way, at {inherited.span.place}."
            yield Diagnostic(own.name_span, message, "Remove this, or choose another name.", own.label, "warning")
        return
    message = f"{capitalized(inherited.label)} is inherited from {inherited.span.place}."
    if not _came_later(pack, inherited, all_own):
        yield Diagnostic(own.span, message, "To change it, write 'replace' in front.", own.label)
        return
    key = _set_clause_aside(pack, own.name) if isinstance(own, d.Clause) else _set_aside(pack, own.name)
    hint = f"To change that one, write 'replace' in front. Otherwise it is known as {key}."
    yield Diagnostic(
        own.span, f"{message} This is another, which inherited rules do not use.", hint, own.label, "warning"
    )


def _came_later(pack: Pack, inherited: d.Declaration, own: list[d.Declaration]) -> bool:
    parent = pack.parent
    if parent is None or isinstance(inherited, d.Verdict) or inherited.name in pack.renumbered_from:
        return False
    if parent.always_had(inherited.listed_name):
        return False
    for ancestor in parent.lineage():
        if ancestor.first_names is not None:
            return True
        if ancestor.owns(inherited):
            break
    # Its pack lists no names. One that this pack never uses can only have been meant as a replacement.
    return not isinstance(inherited, d.Clause) and any(_mentions(each, inherited.name) for each in own)


def _set_aside(pack: Pack, name: str) -> str:
    """Gives an inherited declaration a key that no text can spell. Inherited rules go on using it."""
    assert pack.parent
    key = f"{pack.parent.name}:{name}"
    pack.names[key] = replace(pack.names.pop(name), name=key)
    pack.inherited_keys = {
        source: {known: key if old_key == name else old_key for known, old_key in keys.items()}
        for source, keys in pack.inherited_keys.items()
    }
    return key


def _set_clause_aside(pack: Pack, number: str) -> str:
    assert pack.parent
    new_number = f"{pack.parent.name}.{number}"
    pack.clauses[new_number] = replace(pack.clauses.pop(number), name=new_number)
    pack.renumbered_from[new_number] = number
    return new_number


def _not_inherited(change: d.Declaration, shelf: Mapping[str, d.Declaration], pack: Pack) -> Diagnostic:
    message = f"There is no inherited {quoted(change.name)} to change."
    if pack.parent is None:
        return Diagnostic(change.span, message, "This pack extends no other.", change.label)
    return near_miss(change.span, message, change.name, shelf).diagnostic._replace(within=change.label)
