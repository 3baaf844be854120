"""What is shown over a name: its type, its definition, the rulings behind it and its value on a record."""

import re
from collections.abc import Iterator

from verifier.basics.errors import VerifierError
from verifier.basics.message_text import capitalized, listing, printable
from verifier.editor_tools.excerpts import with_comments
from verifier.editor_tools.field_notes import field_notes
from verifier.editor_tools.foundations import checked_forms, foundations, ruling_text
from verifier.editor_tools.mentions import BuiltIn, KindOfObject, Local, Mention, RecordField, Word, replaced_by
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.field_types import innermost
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES
from verifier.language.syntax import Span
from verifier.language.types import ERROR
from verifier.language_server.record_values import Seen, TrialRecord, values_on
from verifier.render.templates import as_markdown

_MOST_LINES = 20
_MOST_VALUES = 8
# More rulings than this are named without their reasons.
_MOST_REASONS = 3
_NO_FUNCTIONS = {"record": "The whole record.", "frequency": "The frequency of each point that it is held against."}


def hover_text(pack: Pack, mention: Mention, record: TrialRecord | None, *, has_errors: bool) -> str:
    """In Markdown."""
    meaning = mention.meaning
    nodes = mention.nodes
    if isinstance(meaning, d.Declaration) and not nodes:
        nodes = checked_forms(pack, meaning)
    types = _types(nodes)
    name = f"**{_text(meaning.label if isinstance(meaning, d.Declaration) else mention.span.text)}**"
    parts = [f"{name}: {_text(' or '.join(types))}" if types else name]
    if record and _has_value(mention):
        parts.append(_on_record(pack, mention, record, has_errors))
    parts += _definition(pack, mention)
    parts += _rulings(pack, mention, nodes)
    return "\n\n".join(parts)


def _text(text: str) -> str:
    return as_markdown(printable(text))


def _code(span: Span) -> str:
    lines = [printable(line) for line in span.text.split("\n")]
    shown = "\n".join(lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "  ..."])
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", shown))])
    return f"{fence}j551rules\n{shown}\n{fence}"


def _types(nodes: list[c.Node]) -> list[str]:
    values = [node.body if isinstance(node, c.Definition) else node for node in nodes]
    inner = {child for node in values for child in c.children(node)}
    types = (node.type for node in values if isinstance(node, c.Expression) and node not in inner)
    return list(dict.fromkeys(str(found) for found in types if innermost(found) != ERROR))


def _definition(pack: Pack, mention: Mention) -> Iterator[str]:
    meaning = mention.meaning
    match meaning:
        case d.Broken():
            yield _text(f"Its declaration has an error, at {meaning.span.place}.")
        case d.Declaration():
            earlier = replaced_by(pack, meaning)
            yield _code(with_comments(meaning.span))
            yield _text(f"{meaning.span.place}, in place of {earlier.span.place}" if earlier else meaning.span.place)
        case Local(span=span):
            line_end = f"{span.source.text}\n".index("\n", span.end)
            yield _code(span._replace(start=span.line_start, end=line_end))
        case RecordField():
            yield from (_text(f"{capitalized(note)}.") for note in field_notes(pack, meaning))
        case BuiltIn(name=name):
            yield _text(_NO_FUNCTIONS.get(name) or f"A function of the language. It takes {SIGNATURES[name].usage}.")
        case KindOfObject(name=name):
            yield from (_code(fact.span) for fact in pack.facts if fact.owner == name)


def _rulings(pack: Pack, mention: Mention, nodes: list[c.Node]) -> Iterator[str]:
    if isinstance(mention.meaning, Local):
        variables = {node.variable if isinstance(node, c.Local) else node for node in nodes}
        everything = c.walk(*pack.program.roots())
        nodes = [node.value for node in everything if isinstance(node, c.Let) and node.variable in variables]
    behind = foundations(pack, nodes)
    rulings = [each for each in behind if isinstance(each, d.Setting) and each is not mention.meaning]
    if not rulings:
        return
    if len(rulings) > _MOST_REASONS:
        yield _text(f"Rests on {listing(map(ruling_text, rulings))}.")
    else:
        yield "Rests on:\n" + "\n".join(f"- {_text(f'{ruling_text(each)}: {each.reason}')}" for each in rulings)


def _has_value(mention: Mention) -> bool:
    meaning = mention.meaning
    if isinstance(meaning, d.Declaration):
        return isinstance(meaning, d.Define | d.Formula | d.Table | d.Fact)
    return bool(mention.nodes) and not isinstance(meaning, Word)


def _on_record(pack: Pack, mention: Mention, record: TrialRecord, has_errors: bool) -> str:
    heading = _text(f"On {record.path.name}:")
    if has_errors:
        return f"{heading} no value while the pack has errors."
    try:
        seen = values_on(record, pack, mention)
    except VerifierError as error:
        return f"{heading} no value. {_text(' '.join(str(error).splitlines()[:2]))}"
    if not seen:
        return f"{heading} the audit does not come by here."
    if len({each.value for each in seen}) == 1:
        return f"{heading} {_text(seen[0].value)}"
    lines = [f"- {_text(_occasion(each))}" for each in seen[:_MOST_VALUES]]
    return "\n".join([heading, *lines, *(["- and more"] if len(seen) > _MOST_VALUES else [])])


def _occasion(seen: Seen) -> str:
    return f"{seen.occasion}: {seen.value}" if seen.occasion else seen.value
