"""`diff`: what two packs ask differently, whatever their layout and comments."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from verifier.basics.message_text import listing
from verifier.editor_tools.dependencies import Dependencies, clause_name, paired_clauses, words_for
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.declaration_text import declaration_text, kind_text, row_key, sentence_text, statement_head
from verifier.language.expression_text import written
from verifier.language.operator_types import COMPARISONS
from verifier.language.pack import Pack
from verifier.language.table_keys import keyed_rows, value_of

# A longer change is told once, not under every clause that it reaches.
_SHORT = 80


class Difference(NamedTuple):
    subject: str
    text: str


def differences(old: Pack, new: Pack) -> list[Difference]:
    declarations = old.names | new.names
    changes = {name: _of_name(old.names.get(name), new.names.get(name)) for name in declarations}
    in_both = old.names.keys() & new.names.keys()
    changed = {name for name in in_both if changes[name] and not _only_reworded(old.names[name], new.names[name])}
    short = {name for name in changed if sum(map(len, changes[name])) <= _SHORT}
    found = [
        Difference("pack", change)
        for key in ("title", "notice", "decision_rule")
        # A pack without a title goes by its folder's name.
        if (getattr(old, key), getattr(new, key)) != (old.name, new.name)
        for change in _changes(getattr(old, key), getattr(new, key), key.replace("_", " "))
    ]
    dependencies = Dependencies(new)
    told: set[str] = set()
    for was, number in paired_clauses(old, new):
        if was and number:
            clause = new.clauses[number]
            reached = dependencies.reached_from(clause) & changed
            texts = list(_changes(replace(old.clauses[was], name=number), clause, ""))
            texts += [change for name in sorted(reached & short) for change in changes[name]]
            if reached - short:
                texts.append(f"changed through {listing(sorted(reached - short))}")
            if not texts and was != number:
                texts.append("renumbered")
            told |= reached & short
        elif number:
            texts = [f'added: "{new.clauses[number].title}"']
        else:
            texts = [f'dropped: "{old.clauses[was or ""].title}"']
        found += [Difference(clause_name(was, number), text) for text in texts]
    for name, declaration in declarations.items():
        if name not in told:
            own_words = "" if isinstance(declaration, d.Measure) else f"{words_for(declaration)} "
            found += [Difference(declaration.label, text.removeprefix(own_words)) for text in changes[name]]
    return found


def changed_clauses(pack: Pack) -> list[str]:
    """The clauses that may judge otherwise than in the pack that this one extends."""
    if not pack.parent:
        return list(pack.clauses)
    own = {name for name, declaration in pack.names.items() if pack.owns(declaration)}
    dependencies = Dependencies(pack)
    return [
        number
        for number, clause in pack.clauses.items()
        if pack.owns(clause) or own & dependencies.reached_from(clause)
    ]


def _only_reworded(old: d.Declaration, new: d.Declaration) -> bool:
    return isinstance(old, d.Setting) and isinstance(new, d.Setting) and replace(old, reason=new.reason) == new


def _of_name(old: d.Declaration | None, new: d.Declaration | None) -> list[str]:
    if not old or not new:
        return ["added" if new else "dropped"]
    if isinstance(new, d.Measure):
        before, after = (" ".join(declaration_text(each).split()) for each in (old, new))
        return [] if before == after else [f"{before} → {after}"]
    if type(old) is not type(new):
        return [f"{words_for(new)} {_text(getattr(old, 'value', old))} → {_text(getattr(new, 'value', new))}"]
    return list(_changes(_in_order(old), _in_order(new), words_for(new)))


def _in_order(declaration: d.Declaration) -> d.Declaration:
    if not isinstance(declaration, d.Table):
        return declaration
    return replace(declaration, rows=(*keyed_rows(declaration), *(row for row in declaration.rows if not row.low)))


def _text(value: Any) -> str:
    match value:
        case s.Statement():
            return "; ".join(
                " ".join(statement_head(each).split()) for each in s.walk(value) if isinstance(each, s.Statement)
            )
        case s.Sentence():
            return f'"{sentence_text(value)}"'
        case d.TableRow():
            return f"{row_key(value)}: {written(value.value)}"
        case d.Kind():
            return kind_text(value)
        case d.Declaration():
            return value.label
        case s.Cell():
            return f'"{value.heading}": {written(value.value)}'
        case s.Node():
            return written(value)
        case bool():
            return "yes" if value else "no"
    if not value:
        return "none"
    return ", ".join(map(_text, value)) if isinstance(value, tuple) else f'"{value}"'


def _is_same(old: Any, new: Any) -> bool:
    if isinstance(old, s.Number) and isinstance(new, s.Number) and "%" not in (old.unit, new.unit):
        return value_of(old) == value_of(new) and old.measure.matches(new.measure)
    return bool(old == new)


def _changes(old: Any, new: Any, context: str) -> Iterator[str]:
    """Descends as long as the two have one shape, so that a change is told at the smallest part that shows it."""
    if _is_same(old, new):
        return
    if isinstance(old, tuple) and isinstance(new, tuple) and all(isinstance(each, s.Node) for each in old + new):
        yield from _listed_changes(old, new, context)
    elif isinstance(new, d.Declaration) and type(old) is type(new):
        for key, value in vars(new).items():
            if key in ("body", "value", "rows", "condition"):
                yield from _changes(getattr(old, key), value, context)
            elif key != "span":
                yield from _changes(getattr(old, key), value, f"{context} {key}".strip())
    elif _same_shape(old, new):
        inner = [
            change
            for before, after in zip(s.children(old), s.children(new), strict=True)
            for change in _changes(before, after, _within(new, after, context))
        ]
        # A range reads better whole: 3.00 m ± 0.05 m, not just 0.05 m.
        is_whole = (
            getattr(new, "operator", "") in ("±", "to")
            or isinstance(new, s.Unary)
            or (len(inner) > 1 and isinstance(new, s.Expression))
        )
        if is_whole and inner:
            yield f"{context} {_text(old)} → {_text(new)}".strip()
        else:
            yield from inner
    elif isinstance(old, str) and isinstance(new, str) and len(old + new) > _SHORT:
        yield f"{context} reworded"
    else:
        yield f"{context} {_text(old)} → {_text(new)}".strip()


def _same_shape(old: Any, new: Any) -> bool:
    def shape(node: s.Node) -> list[Any]:
        values = (value for key, value in vars(node).items() if key != "span")
        return [len(value) if isinstance(value, tuple) else isinstance(value, s.Node) or value for value in values]

    if type(old) is not type(new) or not isinstance(new, s.Node) or isinstance(new, s.Sentence | s.Number):
        return False
    if isinstance(new, d.TableRow) and not all(map(_is_same, (old.low, old.high), (new.low, new.high))):
        return False
    return shape(old) == shape(new) and any(s.children(new))


def _within(parent: s.Node, child: s.Node, context: str) -> str:
    if isinstance(parent, d.TableRow):
        return f"{context} for {row_key(parent)}:"
    if isinstance(parent, s.Binary) and parent.operator in COMPARISONS and child is parent.right:
        return parent.left.name.replace("_", " ") if isinstance(parent.left, s.Field | s.Name) else written(parent.left)
    return parent.name.replace("_", " ") if isinstance(parent, s.Let) else context


def _listed_changes(old: Sequence[s.Node], new: Sequence[s.Node], context: str) -> Iterator[str]:
    for _, old_from, old_to, new_from, new_to in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for before, after in zip_longest(old[old_from:old_to], new[new_from:new_to]):
            if isinstance(before, s.ForEach | s.When) and type(before) is type(after):
                yield from _changes(next(s.children(before)), next(s.children(after)), context)
                yield from _listed_changes(before.body, after.body, context)
            elif before and after:
                yield from _changes(before, after, context)
            else:
                yield f"{context} {'adds' if after else 'drops'} '{_text(before or after)}'".strip()
