"""Resolves `.name` against the record's fields and the facts that a pack declares."""

from verifier.basics.message_text import nearest, quoted
from verifier.basics.units import DB
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Correction, RuleFault, near_miss
from verifier.language.kinds import term_of_fact
from verifier.language.pack import Pack
from verifier.language.types import ERROR, Type, common, list_of, thing, type_of, without_value
from verifier.record.vocabulary import Term


def checked_field(pack: Pack, node: s.Field | s.Name, owner: c.Expression) -> c.Expression:
    span = node.span._replace(start=node.span.end - len(node.name))
    holder = innermost(owner.type)
    if holder.is_blank:
        return c.Field(node, _for_each_entry(owner.type, without_value(holder)), owner, node.name, node.name)
    if holder.sort == "range" and node.name in ("from", "to"):
        return c.Field(node, _for_each_entry(owner.type, Type("number", holder.unit)), owner, node.name, "")
    if holder.sort == "extra":
        return _fact(pack, node, span, owner)
    if holder.sort != "thing":
        message = f"Only things in the record have fields, and this is {holder}."
        raise RuleFault(span, message, f"Remove '.{node.name}'.")
    if holder.names & pack.object_kinds:
        return _fact(pack, node, span, owner)
    if node.name == "extra":
        return c.Field(node, _for_each_entry(owner.type, holder._replace(sort="extra")), owner, "extra", "extra data")
    terms = {kind: _term(pack, kind, node.name, span) for kind in sorted(holder.names)}
    found = _type_for_all(terms, span)
    is_trace = found.sort == "thing" and "trace" in found.names
    is_levels = found.over == "points" and found.unit.dimension == DB.dimension
    found = found._replace(of_run=(is_trace and "run" in holder.names) or (is_levels and holder.of_run))
    return c.Field(node, _for_each_entry(owner.type, found), owner, node.name, next(iter(terms.values())).title)


def innermost(owner: Type) -> Type:
    return innermost(owner.item) if owner.item else owner


def _for_each_entry(owner: Type, field: Type) -> Type:
    """A field of a list is the list of that field. Where the field is a list itself, all are joined into one."""
    return list_of(field) if owner.item and not field.item else field


def _term(pack: Pack, kind: str, name: str, span: s.Span) -> Term:
    terms = pack.terms_of(kind)
    if name in terms:
        return terms[name]
    renamed = next((known for known, term in terms.items() if term.key == name), None)
    message = f"There is no field {quoted(name)} in {thing(kind)}."
    if renamed:
        raise RuleFault(span, message, f"In rules it is '{renamed}', without its unit.", Correction(span, renamed))
    raise near_miss(span, message, name, terms)


def _type_for_all(terms: dict[str, Term], span: s.Span) -> Type:
    """In a list of several kinds of thing, the field must mean the same for each."""
    first_kind, *other_kinds = terms
    found = type_of(terms[first_kind])
    for kind in other_kinds:
        joined = common(found, type_of(terms[kind]))
        if joined is None:
            message = f"This is {found} in {thing(first_kind)}, but {type_of(terms[kind])} in {thing(kind)}."
            raise RuleFault(span, message, "Ask it of each kind of thing by itself.")
        found = joined
    return found


def _undeclared_fact(pack: Pack, name: str, span: s.Span) -> RuleFault:
    message = f"The fact {quoted(name)} is not declared."
    near = nearest(name, [each.name for each in pack.facts])
    if near is None:
        return RuleFault(span, message, f"Declare it: fact {name}: UNIT (or truth, text or date)")
    owner, _, last_part = near.rpartition(".")
    correction = Correction(span, last_part) if name.startswith(f"{owner}.") else None
    return RuleFault(span, message, f"Did you mean {quoted(near)}?", correction)


def _fact(pack: Pack, node: s.Field | s.Name, span: s.Span, owner: c.Expression) -> c.Expression:
    keys, terms = {}, {}
    for kind in sorted(innermost(owner.type).names):
        name = f"{kind}.extra.{node.name}" if innermost(owner.type).sort == "extra" else f"{kind}.{node.name}"
        fact = pack.look_up(name, span.source)
        if isinstance(fact, d.Broken):
            return c.Faulty(node, ERROR, (owner,))
        if not isinstance(fact, d.Fact):
            raise _undeclared_fact(pack, name, span)
        keys[kind], terms[kind] = fact.name, term_of_fact(fact, pack)
    found = _for_each_entry(owner.type, _type_for_all(terms, span))
    holder = owner.owner if isinstance(owner, c.Field) and owner.name == "extra" else owner
    return c.Fact(node, found, holder, keys, next(iter(terms.values())).title)
