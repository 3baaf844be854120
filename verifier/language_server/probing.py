"""Asks the checker what fits at the cursor, by putting a stand-in name there."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.field_types import innermost
from verifier.language.pack import Pack
from verifier.language.types import Type
from verifier.language_server.mending import declaration_bounds, parses
from verifier.language_server.workspace import Workspace

_STAND_IN = "_at_the_cursor"
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
# What an unfinished declaration may still lack behind the cursor.
_ENDINGS = ("", " then 0 else 0", " else 0", "\n" + " " * 80 + "need record", ' because ""')


class Probe(NamedTuple):
    # The names that `let`, `for each` and parameters have declared there.
    local_names: list[str]
    # Behind a dot, what stands before it.
    owner: c.Expression | None
    # The words that the other side of a comparison, or a formula, can take.
    words: frozenset[str]


def probe(workspace: Workspace, pack: Pack, path: str, text: str, start: int, end: int) -> Probe | None:
    """The word being typed lies from `start` to `end`. None if no ending makes its declaration parse."""
    first, last = declaration_bounds(text, start)
    sound = next(filter(parses, _finished(text[first:start], text[end:last])), None)
    if sound is None:
        return None
    tried = workspace.readable(pack.folder, {path: f"{text[:first]}{sound}\n{text[last:]}"})
    declarations = (each for each in tried.declarations if each.span.source.path == path)
    way = next(filter(None, map(_way_to_stand_in, declarations)), [])
    nodes = [node for node in c.walk(*tried.program.roots()) if isinstance(node, c.Expression)]
    return Probe(list(_declared_on(way)), _owner(nodes), _words(way, nodes, tried)) if way else None


def open_signs(text: str) -> list[str]:
    """The quotes and brackets that are open at the end of the text, outermost first, and '#' within a comment."""
    stack: list[str] = []
    for sign in re.findall(r'[()\[\]{}"#\n]', text):
        top = stack[-1] if stack else ""
        if top == "#":
            stack[-1:] = [] if sign == "\n" else ["#"]
        elif sign == ('"' if top == '"' else _CLOSERS.get(top)):
            stack.pop()
        elif sign in ("{" if top == '"' else '(["#'):
            stack.append(sign)
    return stack


def _finished(before: str, after: str) -> Iterator[str]:
    """Ways to finish the declaration, each keeping less of what stands behind the cursor."""
    head = before + _STAND_IN
    closers = "".join(_CLOSERS.get(sign, sign) for sign in reversed(open_signs(before)))
    later_lines = after[len(after.partition("\n")[0]) :]
    yield head + after
    yield head + closers[:1] + after
    yield head + closers + later_lines
    yield from (head + closers + ending for ending in _ENDINGS)


def _is_stand_in(node: s.Node) -> bool:
    return isinstance(node, s.Name | s.Field | s.Call) and node.name == _STAND_IN


def _way_to_stand_in(node: s.Node) -> list[s.Node]:
    if _is_stand_in(node):
        return [node]
    way = next(filter(None, map(_way_to_stand_in, s.children(node))), [])
    return [node, *way] if way else []


def _declared_on(way: list[s.Node]) -> Iterator[str]:
    for outer, inner in pairwise(way):
        if isinstance(outer, d.Define | d.Formula | d.Table | d.Rule):
            yield from outer.parameters
        if isinstance(outer, s.Binding) and inner is outer.condition:
            yield outer.name
        if isinstance(outer, s.ForEach | s.Selection | s.Gather) and inner is not outer.binding:
            yield outer.binding.name
        if isinstance(inner, s.Statement):
            lets = (each for each in s.children(outer) if isinstance(each, s.Let))
            yield from (each.name for each in lets if each.span.start < inner.span.start)


def _owner(nodes: list[c.Expression]) -> c.Expression | None:
    fields = (node for node in nodes if isinstance(node.syntax, s.Field) and _is_stand_in(node.syntax))
    return next((owner for node in fields for owner in c.children(node) if isinstance(owner, c.Expression)), None)


def _words(way: list[s.Node], nodes: list[c.Expression], pack: Pack) -> frozenset[str]:
    around = [node for node in way[:-1] if not isinstance(node, s.ListOf)]
    parent, stand_in = around[-1], way[len(around)]
    if isinstance(parent, s.Binary) and parent.operator in ("is", "is not", "in", "not in", "otherwise"):
        other = parent.left if stand_in is parent.right else parent.right
        types: list[Type] = [innermost(node.type) for node in nodes if node.syntax is other]
        if any(found.is_blank for found in types):
            return pack.known_words
        return frozenset(word for found in types if found.sort == "word" for word in found.names)
    return frozenset()
