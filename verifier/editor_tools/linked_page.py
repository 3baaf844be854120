"""`docs -o NAME.html`: a pack with all that it inherits, on one page where each name is a link."""

from collections.abc import Iterator
from typing import Any

from verifier.basics.message_text import capitalized
from verifier.editor_tools.cross_references import CrossReferences, anchor_of, field_anchor
from verifier.editor_tools.curve_chart import curve_chart
from verifier.editor_tools.excerpts import with_comments
from verifier.editor_tools.field_notes import field_notes
from verifier.editor_tools.foundations import foundations, ruling_text
from verifier.editor_tools.highlighting import Piece, pieces_in
from verifier.editor_tools.manual import fields_needed
from verifier.editor_tools.mentions import Local, RecordField, replaced_by, written_number
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.expression_text import written
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES
from verifier.language.types import type_of
from verifier.render.chart import chart_svg
from verifier.render.document import cleaned
from verifier.render.templates import fill

Content = dict[str, Any]
_SECTIONS: dict[str, tuple[type[d.Declaration], ...]] = {
    "Limit curves and tables": (d.Table,),
    "Rulings and parameters": (d.Setting,),
    "Definitions and rules": (d.Define, d.Rule, d.Formula, d.Verdict),
    "Exhibits": (d.Exhibit,),
}
_OTHERS = "Facts and units"
_COLOURED = ("comment", "string", "keyword")


def linked_page(pack: Pack) -> str:
    references = CrossReferences(pack)
    sections: dict[str, list[Content]] = {title: [] for title in (*_SECTIONS, _OTHERS)}
    # The pack's own come before the inherited.
    for each in sorted(references.shown, key=lambda each: not pack.owns(each)):
        if not isinstance(each, d.Clause):
            title = next((title for title, kinds in _SECTIONS.items() if isinstance(each, kinds)), _OTHERS)
            sections[title].append(_entry(each, references))
    content = {
        "name": pack.name,
        "title": pack.title,
        "notice": pack.notice,
        "decision_rule": pack.decision_rule,
        "extends": [parent.name for parent in pack.lineage() if parent is not pack],
        "clauses": [_clause(clause, references) for clause in pack.clauses.values()],
        "sections": [{"title": title, "entries": entries} for title, entries in sections.items() if entries],
        "fields": [_field(kind, name, references) for kind, name in sorted(references.fields)],
        "functions": [
            {"name": name, "usage": SIGNATURES[name].usage, "users": references.users_of(f"function-{name}")}
            for name in sorted(references.functions)
        ],
    }
    return fill("rules.html", pack=cleaned(content))


def _entry(declaration: d.Declaration, references: CrossReferences) -> Content:
    pack, anchor = references.pack, anchor_of(declaration)
    chart = curve_chart(declaration, pack) if isinstance(declaration, d.Table) else None
    return {
        "anchor": anchor,
        "origin": _origin(declaration, pack),
        "lines": _code(with_comments(declaration.span), references),
        "svg": chart_svg(chart) if chart else "",
        "users": references.users_of(anchor),
    }


def _clause(clause: d.Clause, references: CrossReferences) -> Content:
    pack = references.pack
    behind = [clause, *foundations(pack, pack.program.clauses[clause.name])]
    first = clause.body[0].span
    # Its title and summary stand above the rules, unless all is written on one line.
    rules = first._replace(end=clause.span.end) if first.line > clause.span.line else clause.span
    return {
        "id": clause.name,
        "anchor": anchor_of(clause),
        "title": clause.title,
        "summary": clause.summary,
        "informative": clause.informative,
        "is_about_emission": clause.about == "emission",
        "origin": _origin(clause, pack),
        "lines": _code(with_comments(rules), references),
        "tables": [(each.label, anchor_of(each)) for each in behind if isinstance(each, d.Table)],
        "rulings": [(ruling_text(each), anchor_of(each)) for each in behind if isinstance(each, d.Setting)],
        "numbers": [(text, anchor_of(each)) for each in behind for text in _numbers(each)],
        "needs": list(fields_needed(clause, pack)),
    }


def _origin(declaration: d.Declaration, pack: Pack) -> str:
    place, earlier = declaration.span.place, replaced_by(pack, declaration)
    parts = [place if pack.owns(declaration) else f"Inherited from {place}"]
    if isinstance(declaration, d.Clause) and written_number(declaration) != declaration.name:
        parts.append(f"where it is clause {written_number(declaration)}")
    if earlier:
        parts.append(f"in place of {earlier.span.place}")
    return ", ".join(parts)


def _numbers(declaration: d.Declaration) -> Iterator[str]:
    """A definition that is only a number is shown whole, and of any other the numbers that stand in it."""
    if isinstance(declaration, d.Table | d.Setting):
        return
    parts = list(s.walk(declaration))
    if isinstance(declaration, d.Define) and all(isinstance(part, s.Number | s.Unary | s.Binary) for part in parts[1:]):
        yield f"{declaration.name} = {written(declaration.value)}"
        return
    negated = {id(part.operand): part for part in parts if isinstance(part, s.Unary) and part.operator == "-"}
    # A zero says that there is some, or none, and is nobody's figure.
    numbers = [written(negated.get(id(part), part)) for part in parts if isinstance(part, s.Number) and part.value]
    if numbers:
        where = "the clause itself" if isinstance(declaration, d.Clause) else declaration.name
        yield f"{', '.join(dict.fromkeys(numbers))} in {where}"


def _field(kind: str, name: str, references: CrossReferences) -> Content:
    anchor = field_anchor(kind, name)
    notes = field_notes(references.pack, RecordField((kind,), name))
    return {
        "name": name if kind == "record" else f"{kind}.{name}",
        "anchor": anchor,
        "type": str(type_of(references.pack.terms_of(kind)[name])),
        "notes": " ".join(f"{capitalized(note)}." for note in notes),
        "users": references.users_of(anchor),
    }


def _code(span: s.Span, references: CrossReferences) -> list[list[Content]]:
    """Lines of parts, each with its text, its colour, the anchor that it leads to, and its own."""
    parts, position = [], span.start
    for piece in pieces_in(span, references.mentions):
        marks = _marks(piece, references)
        if marks:
            parts += [{"text": span.source.text[position : piece.span.start]}, {"text": piece.span.text, **marks}]
            position = piece.span.end
    parts.append({"text": span.source.text[position : span.end]})
    lines: list[list[Content]] = [[]]
    for part in parts:
        first, *further = part["text"].replace("\t", "    ").split("\n")
        lines[-1].append(part | {"text": first})
        lines += [[part | {"text": text}] for text in further]
    return lines


def _marks(piece: Piece, references: CrossReferences) -> Content:
    mention = piece.mention
    if mention is None:
        return {"role": piece.role} if piece.role in _COLOURED else {}
    anchors = references.anchors(mention)
    if mention.declares and isinstance(mention.meaning, d.Declaration):
        return {"role": "declared"}
    if mention.declares:
        return {"role": "variable", "id": anchors[0]} if isinstance(mention.meaning, Local) else {}
    return {"role": piece.role, "to": anchors[0]} if anchors else {}
